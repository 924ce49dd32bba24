/** Where a request comes from. */
export interface Client {
  address: string
  userAgent: string | null
}

export const LOCAL_CLIENT: Client = { address: '127.0.0.1', userAgent: null }

export function identifyClient(headers: Headers): Client {
  return {
    address: headers.get('x-forwarded-for')?.split(',').at(-1)?.trim() ?? LOCAL_CLIENT.address,
    userAgent: headers.get('user-agent') ?? globalThis.navigator?.userAgent ?? null,
  }
}
