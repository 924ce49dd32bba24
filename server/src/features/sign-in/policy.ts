import type { Config } from '../../platform/config/config.ts'

/** What may differ between the main API and a compatibility profile when a user signs in. */
export interface SignInPolicy {
  profile: string
  accessTtlSeconds: number
  requireVerifiedEmail: boolean
  /** A sign-in ends the user's earlier sessions of this profile. */
  exclusive?: boolean
}

export function mainPolicy({ accessTtlSeconds, requireVerifiedEmail }: Config): SignInPolicy {
  return { profile: 'main', accessTtlSeconds, requireVerifiedEmail }
}
