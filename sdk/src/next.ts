export { createServerAuth, type Guard, type ServerAuth } from './next/server-auth.ts'
export type { ServerAuthOptions } from './ssr/site.ts'
