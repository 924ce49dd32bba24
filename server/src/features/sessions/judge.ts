import { limits } from '#openapi/runtime/limits.ts'
import type { SessionRow } from '../../records/signed-in.ts'
import { findRotation, type Rotation } from './rotations.ts'

/** What a refresh token is to its session. docs/architecture.md gives the reason for each. */
export type Verdict =
  /** Not spent yet. */
  | 'current'
  /** Newer than the row, which was restored from a backup. */
  | 'ahead'
  /** Just spent, by a request whose answer may have been lost. */
  | 'repeated'
  /** A copy of an earlier request, which the network held up. */
  | 'superseded'
  /** Spent by someone else. */
  | 'reused'

/** One use of a refresh token. */
export interface Use extends Rotation {
  generation: number
}

export function judge(
  use: Use,
  session: Pick<SessionRow, 'generation' | 'rotations' | 'rotatedAt'>,
  graceMs: number,
): Verdict {
  if (use.generation === session.generation) return 'current'
  if (use.generation > session.generation) return 'ahead'

  const laterRotations = session.generation - use.generation - 1
  const spending = findRotation(session.rotations, laterRotations)
  if (!spending) return 'reused'

  const hasSameKey = use.keyHash !== '' && use.keyHash === spending.keyHash
  const isInGrace = graceMs > 0 && use.usedAtMs < session.rotatedAt.getTime() + graceMs
  if (laterRotations === 0 && (hasSameKey || isInGrace)) return 'repeated'

  const isPrompt = use.usedAtMs - spending.usedAtMs <= limits.lateDuplicateMs
  return hasSameKey && isPrompt ? 'superseded' : 'reused'
}
