export type { HandleOptions, Respond } from './ssr/handle.ts'
export { createServerAuth, type ServerAuth } from './ssr/server-auth.ts'
export type { ServerAuthOptions } from './ssr/site.ts'
