import { readFile } from 'node:fs/promises'
import { bundle, createConfig } from '@redocly/openapi-core'
import { parse } from 'yaml'

/** A fault in the spec, with the place where it stands. */
export class SpecError extends Error {
  constructor(where: string, problem: string) {
    super(`${where}: ${problem}`)
  }
}

export interface Schema {
  $ref?: string
  type?: string | string[]
  enum?: (string | number | boolean)[]
  anyOf?: Schema[]
  format?: string
  pattern?: string
  'x-strict-pattern'?: string
  'x-pattern-message'?: string
  minLength?: number
  maxLength?: number
  minimum?: number
  maximum?: number
  default?: unknown
  items?: Schema
  minItems?: number
  required?: string[]
  properties?: Record<string, Schema>
  additionalProperties?: Schema | boolean
  description?: string
  examples?: unknown[]
}

export interface Parameter {
  name: string
  in: string
  required?: boolean
  schema: Schema
}

export type Content = Record<string, { schema: Schema }>

/** How a profile words an error code, where that differs from errors.yaml. */
export type Wordings = Record<string, { status?: number; code?: string; message?: string }>

export interface OperationObject {
  operationId: string
  summary?: string
  description?: string
  security?: Record<string, string[]>[]
  parameters?: (Parameter | { $ref: string })[]
  requestBody?: { required?: boolean; content: Content }
  responses: Record<string, { $ref?: string; description?: string; content?: Content }>
  'x-role'?: string
  'x-rate-limit'?: string
  'x-errors'?: string[]
  'x-redirect-errors'?: string[]
  'x-idempotent'?: boolean
  'x-session'?: string
  'x-recent-proof'?: string
  'x-wording'?: Wordings
}

export interface Document {
  'x-wording'?: Wordings
  paths: Record<string, Record<string, OperationObject>>
  webhooks?: Record<string, { post: OperationObject }>
  components: {
    schemas: Record<string, Schema>
    parameters?: Record<string, Parameter>
    responses?: Record<string, unknown>
  }
}

export interface ErrorDefinition {
  status: number
  bearerStatus?: number
  retryAfter?: boolean
  redirect?: boolean
  title: string
  detail: string
}

export type ErrorCatalog = Record<string, ErrorDefinition>

/** Reads a document and the files it refers to into one object whose references are all local. */
export async function loadDocument(file: string): Promise<Document> {
  const result = await bundle({ ref: file, config: await createConfig({}) })
  const [problem] = result.problems
  if (problem) throw new SpecError(problem.location[0]?.pointer ?? file, problem.message)
  return result.bundle.parsed as Document
}

export async function loadErrorCatalog(file: string): Promise<ErrorCatalog> {
  return parse(await readFile(file, 'utf8')) as ErrorCatalog
}

export function refName(ref: string): string {
  return ref.slice(ref.lastIndexOf('/') + 1)
}

export function resolveSchema(document: Document, schema: Schema): Schema {
  if (!schema.$ref) return schema
  const target = document.components.schemas[refName(schema.$ref)]
  if (!target) throw new SpecError(schema.$ref, 'there is no such schema')
  return resolveSchema(document, target)
}

/** Stops at a key that the generator would otherwise pass over in silence. */
export function refuseUnknownKeys(value: object, known: readonly string[], where: string): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key))
  if (unknown) throw new SpecError(where, `the generator does not support "${unknown}" here`)
}
