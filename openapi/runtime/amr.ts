// The `amr` claim: how a session's user proved who they are. RFC 8176 has all but `email` and `fed`.

const FIRST_FACTORS = { password: 'pwd', registration: 'pwd', provider: 'fed', email_code: 'email' }

export type FirstFactor = keyof typeof FIRST_FACTORS

export const amrOf = (method: FirstFactor): string[] => [FIRST_FACTORS[method]]

/** A passkey is something that the user has, and it has verified them too. */
export const amrOfPasskey = (synced: boolean): string[] => [synced ? 'swk' : 'hwk', 'mfa']

export const withSecondFactor = (amr: string[]): string[] => [...new Set([...amr, 'otp', 'mfa'])]

export const hasSecondFactor = (amr: string[]): boolean => amr.includes('mfa')
