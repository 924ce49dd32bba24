import { ApiError } from '#openapi/runtime/api-error.ts'
import { linkIdentity, type NewIdentity } from '../../records/identities.ts'

/** The provider that a sign-in came by. It travels with the sign-in's code, and then its challenge. */
export interface Via {
  provider: string
  /** What is to be linked once the second factor has passed. */
  pending?: NewIdentity | undefined
}

export const readVia = (stored: string | null): Via | undefined =>
  stored ? JSON.parse(stored) : undefined

/** The user has passed the gate, so a link that has become impossible is no reason to refuse them. */
export async function linkPending(...link: Parameters<typeof linkIdentity>): Promise<void> {
  try {
    await linkIdentity(...link)
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
  }
}
