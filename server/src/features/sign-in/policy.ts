import type { Config } from '../../platform/config/config.ts'

/** What may differ between the main API and a compatibility profile. */
export interface SignInPolicy {
  profile: string
  accessTtlSeconds: number
  requireVerifiedEmail: boolean
  /** A sign-in ends the user's earlier sessions of this profile. */
  exclusive?: boolean
  /** A sign-in without a password hands over its token in a URL, from where it may leak. */
  putsTokenInUrl?: boolean
}

const DEPARTURES: Record<string, Partial<SignInPolicy>> = {
  flat: { accessTtlSeconds: 3600, requireVerifiedEmail: true, putsTokenInUrl: true },
  plain: { exclusive: true },
}

/** The rules of "main", or of a profile. */
export function policyOf(config: Config, profile: string): SignInPolicy {
  const { accessTtlSeconds, requireVerifiedEmail } = config
  return { profile, accessTtlSeconds, requireVerifiedEmail, ...DEPARTURES[profile] }
}

/** For a session that is refreshed through another API than began it. Neither may weaken the other. */
export function stricterOf(own: SignInPolicy, other: SignInPolicy): SignInPolicy {
  return {
    ...own,
    accessTtlSeconds: Math.min(own.accessTtlSeconds, other.accessTtlSeconds),
    requireVerifiedEmail: own.requireVerifiedEmail || other.requireVerifiedEmail,
  }
}
