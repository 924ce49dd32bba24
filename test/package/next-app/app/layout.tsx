import Link from 'next/link'
import type { ReactNode } from 'react'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Home</Link> <Link href="/about">About</Link>{' '}
          {[1, 2, 3, 4].map((id) => (
            <Link key={id} href={`/notes/${id}`} prefetch>
              Note {id}{' '}
            </Link>
          ))}
        </nav>
        {children}
      </body>
    </html>
  )
}
