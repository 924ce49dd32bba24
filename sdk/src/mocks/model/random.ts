import { base64url } from 'jose'

export const randomBytes = (count: number) => crypto.getRandomValues(new Uint8Array(count))

export const newToken = () => base64url.encode(randomBytes(32))

export async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return base64url.encode(new Uint8Array(digest))
}
