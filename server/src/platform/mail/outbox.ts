import type { Tx } from '../db/database.ts'
import { newId } from '../db/queries.ts'
import { outbox } from '../db/schema.ts'
import type { Secrets } from '../tokens/secrets.ts'
import type { MailKind } from './wording.ts'

// Jobs outlive the program that wrote them, so these shapes may gain fields but never change one.

export interface QueuedMail {
  type: 'mail'
  kind: MailKind
  to: string
  values: Record<string, string>
}

/** Asks for a link to be mailed, if the address turns out to have an account. */
export interface LinkRequest {
  type: 'linkRequest'
  purpose: 'verifyEmail' | 'resetPassword'
  emailKey: string
  ip: string | null
}

/** Asks for a code to be mailed, if the address turns out to have a use for one. */
export interface CodeRequest {
  type: 'linkRequest'
  purpose: 'emailCode'
  emailKey: string
  address: string
}

export type MailRequest = LinkRequest | CodeRequest

export type Job = QueuedMail | MailRequest

/** The courier takes jobs in the order in which they fell due. */
const AHEAD_OF_ALL = new Date(0)

/** Someone who is shut out of their account does not wait behind others' invitations. */
function isUrgent(job: Job): boolean {
  const kind = job.type === 'mail' ? job.kind : job.purpose
  return ['resetPassword', 'undoEmailChange', 'emailCode'].includes(kind)
}

export type Outbox = ReturnType<typeof createOutbox>

export function createOutbox(secrets: Secrets, clock: () => number) {
  let notify = () => {}
  return {
    /** The job exists only if `tx` commits. It is encrypted, because a link is a credential. */
    async add(tx: Tx, job: Job, expiresAt: Date): Promise<void> {
      const sealedJob = secrets.seal('outbox', job)
      const dueAt = isUrgent(job) ? AHEAD_OF_ALL : new Date(clock())
      await tx.insert(outbox).values({ id: newId(), sealedJob, dueAt, expiresAt })
      tx.afterCommit(notify)
    },
    onAdded(listener: () => void): void {
      notify = listener
    },
  }
}
