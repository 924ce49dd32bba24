import type { Metadata } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { checkMetadata, type MetadataField } from '#openapi/runtime/metadata.ts'
import { isObject, parseJson } from '../files/row.ts'
import { BadValue } from './scalars.ts'

export function readMetadata(field: MetadataField, value: unknown): Metadata {
  const metadata = typeof value === 'string' ? parseJson(value) : value
  if (!isObject(metadata)) throw new BadValue('must be a JSON object')
  try {
    checkMetadata(field, metadata)
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    throw new BadValue(error.message.replace(`${field} `, '').replace(/\.$/, ''))
  }
  return metadata
}
