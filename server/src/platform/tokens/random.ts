import { hash, randomBytes } from 'node:crypto'

/** 256 random bits in base64url. */
export function randomToken(): string {
  return randomBytes(32).toString('base64url')
}

/** SHA-256 in base64url: the form in which tokens are stored, and PKCE's S256. */
export function sha256(text: string): string {
  return hash('sha256', text, 'base64url')
}
