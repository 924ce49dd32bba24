import type * as z from 'zod'
import type { ErrorCode } from '../generated/errors.ts'

/** What the spec says about one operation. */
export interface Operation {
  id: string
  method: 'get' | 'post' | 'put' | 'patch' | 'delete'
  path: string
  auth: 'none' | 'optional' | 'bearer'
  role?: 'admin' | `organization.${'member' | 'admin' | 'owner'}`
  recentProof?: 'always' | 'with-second-factor'
  rateLimit: 'credentials' | 'session' | 'none'
  params?: z.ZodObject
  query?: z.ZodObject
  headers?: z.ZodObject
  body?: z.ZodType
  bodyRequired?: boolean
  status: 200 | 201 | 204 | 302
  mediaType?: 'application/json' | 'text/plain'
  response?: z.ZodType
  /** The status of each code that the operation can give. */
  errors: Partial<Record<ErrorCode, number>>
  /** In a profile, the codes and messages that go on the wire instead. */
  wording?: Partial<Record<ErrorCode, { code?: string; message?: string }>>
}

type Part<Op, Key extends string> =
  Op extends Record<Key, infer Schema> ? z.output<Schema> : unknown

/** The validated path parameters, query, headers (in lower case) and body, in one flat object. */
export type InputOf<Op> = Part<Op, 'params'> &
  Part<Op, 'query'> &
  Part<Op, 'headers'> &
  Part<Op, 'body'>

/** The response body, or the location of a redirect. */
export type OutputOf<Op> = Op extends { response: infer Schema }
  ? z.output<Schema>
  : Op extends { status: 302 }
    ? string
    : // biome-ignore lint/suspicious/noConfusingVoidType: the return type of a handler
      void

export type CallerKind = Operation['auth'] | 'admin'

type KindOf<Op extends Operation> = Op extends { role: 'admin' } ? 'admin' : Op['auth']

export type HandlersOf<
  Ops extends Record<string, Operation>,
  Contexts extends Record<CallerKind, unknown>,
> = {
  [Id in keyof Ops]: (
    input: InputOf<Ops[Id]>,
    context: Contexts[KindOf<Ops[Id]>],
  ) => OutputOf<Ops[Id]> | Promise<OutputOf<Ops[Id]>>
}
