import type { Guard } from '@keyturn/sdk/next'
import { type NextRequest, NextResponse } from 'next/server'

export const guardFor =
  (request: NextRequest): Guard =>
  async (auth) => {
    if (request.nextUrl.pathname !== '/guarded') return
    if (!(await auth.getSession())) return NextResponse.redirect(new URL('/login', request.url))
    return NextResponse.rewrite(new URL('/team', request.url), { request })
  }
