export function parseJson<T>(text: string | null | undefined): T | undefined {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return undefined
  }
}

export const base64url = (bytes: Uint8Array) =>
  btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '')

/** Reads UTF-8 by way of percent escapes, since React Native and jsdom may lack TextDecoder. */
export function textOfBase64url(encoded: string): string {
  const bytes = atob(encoded.replace(/-/g, '+').replace(/_/g, '/'))
  const escapes = Array.from(
    bytes,
    (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
  return decodeURIComponent(escapes.join(''))
}

/** 256 bits. React Native has no `crypto` without a polyfill, and a key alone opens nothing. */
export function randomKey(): string {
  const bytes = new Uint8Array(32)
  return base64url(
    globalThis.crypto?.getRandomValues?.(bytes) ?? bytes.map(() => Math.random() * 256),
  )
}
