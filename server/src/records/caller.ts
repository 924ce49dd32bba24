import type { Organization } from '#openapi/generated/schemas.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { SignedIn } from './signed-in.ts'

/** Where a request comes from. */
export interface Client {
  ip: string | null
  /** What limits count by: the address, or for IPv6 its /64. */
  network: string
  userAgent: string | null
}

/** What the spec asks of an operation's caller, besides a session. */
export interface Demand {
  role?: Operation['role']
  /** The organization that an organization's role is asked for in. */
  organizationId?: string
  recentProof?: Operation['recentProof']
}

export interface Caller extends Client, SignedIn {
  /** What the access token says of the user's token version and the session's generation. */
  token: { ver: number; gen?: number }
  /** What the request sent as `Keyturn-Proof`, unchecked. */
  proof?: string
  demand: Demand
  /** The organization of the demand, with the caller's role in it. */
  membership?: Organization
}

/** A team's own backend. */
export interface KeyCaller extends Client {
  serviceKey: { id: string; name: string }
  user?: undefined
}

/** Who calls the admin API. */
export type Administrator = (Caller & { serviceKey?: undefined }) | KeyCaller
