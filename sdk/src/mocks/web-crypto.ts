interface NodeProcess {
  getBuiltinModule?(name: 'node:crypto'): { subtle: SubtleCrypto }
}

/**
 * Jest's jsdom has a `crypto` without `subtle`. Node's is lent to the global one, because the
 * client's Google sign-in and the verifier need it as much as the mock does.
 */
export function ensureWebCrypto(): void {
  if (crypto.subtle) return
  const { process } = globalThis as { process?: NodeProcess }
  const subtle = process?.getBuiltinModule?.('node:crypto').subtle
  if (!subtle) {
    throw new TypeError(
      'createAuthMock needs Web Crypto. Serve the page over HTTPS or on localhost.',
    )
  }
  Object.defineProperty(crypto, 'subtle', { value: subtle, configurable: true })
}
