import { type Document, resolveSchema, SpecError } from '../document.ts'
import { indent, toZod } from '../zod.ts'

/** The body of each event under the spec's `webhooks`, as zod. */
export function emitEvents(document: Document): string {
  const declared = Object.entries(document.webhooks ?? {})
  const offered = resolveSchema(document, { $ref: 'WebhookEventType' }).enum
  if (offered?.join() !== declared.map(([type]) => type).join()) {
    throw new SpecError('WebhookEventType', 'must list exactly the keys of `webhooks`')
  }

  const entries = declared.map(([type, { post }]) => {
    const schema = post.requestBody?.content['application/json']?.schema
    if (schema?.properties?.type?.enum?.join() !== type) {
      throw new SpecError(type, 'needs a JSON body whose `type` is its own name')
    }
    return `'${type}': ${toZod(schema, { where: type, reference: (name) => `schemas.${name}` })},`
  })
  return `import * as z from 'zod'
import * as is from '../runtime/checks.ts'
import * as schemas from './schemas.ts'

export const events = {
${indent(entries.join('\n'))}
}

export type EventData<Type extends schemas.WebhookEventType> = z.output<(typeof events)[Type]>['data']
`
}
