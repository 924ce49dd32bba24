// What this folder uses of Next.js, which is too large to make every build from git install it.
// test/package/next.test.ts runs against the real one.

declare module 'next/headers.js' {
  interface CookieAttributes {
    maxAge: number
    path: string
    httpOnly: boolean
    sameSite: 'lax'
    secure: boolean
  }

  export function headers(): Promise<Headers>
  export function cookies(): Promise<{
    get(name: string): { value: string } | undefined
    set(name: string, value: string, attributes: CookieAttributes): unknown
  }>
}

declare module 'next/server.js' {
  export const NextResponse: { next(init: { request: { headers: Headers } }): Response }
}
