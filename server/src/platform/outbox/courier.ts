import { min } from 'drizzle-orm'
import { outbox } from '../db/schema.ts'
import type { Services } from '../services.ts'
import { type Carrier, MAIL_LANE } from './job.ts'
import { type Lane, openLane } from './lane.ts'

const POLL_MS = 1000

interface Carriers {
  /** Without one, mail stays in the outbox. */
  mail: Carrier | undefined
  webhook: Carrier
}

/** Works off the outbox. Mail and each webhook have a lane of their own, so that none delays another. */
export function startCourier(services: Services, carriers: Carriers) {
  const { db, log, now } = services
  const lanes = new Map<string, Lane>()
  let looking: Promise<void> | undefined
  let stopped = false

  const warn = (error: unknown) => log.warn({ error }, 'The outbox cannot be read or updated')

  function wake(name: string): void {
    const carrier = name === MAIL_LANE ? carriers.mail : carriers.webhook
    if (!carrier || stopped) return
    const lane = lanes.get(name) ?? openLane(services, name, carrier, warn)
    lanes.set(name, lane)
    lane.wake()
  }

  async function wakeThoseDue(): Promise<void> {
    const waiting = await db
      .select({ lane: outbox.lane, dueAt: min(outbox.dueAt) })
      .from(outbox)
      .groupBy(outbox.lane)
    for (const { lane, dueAt } of waiting) if (dueAt && dueAt <= now()) wake(lane)
  }

  services.outbox.onAdded(() => wake(MAIL_LANE))
  const poll = setInterval(() => {
    for (const [name, lane] of lanes) {
      if (lane.isBusy()) lane.cutOverdue()
      else lanes.delete(name)
    }
    looking ??= wakeThoseDue()
      .catch(warn)
      .finally(() => {
        looking = undefined
      })
  }, POLL_MS).unref()

  return {
    /** Resolves when every job of the lane that is due has had its attempt. */
    async flush(name: string): Promise<void> {
      wake(name)
      await lanes.get(name)?.settled()
    },
    async stop(): Promise<void> {
      stopped = true
      clearInterval(poll)
      await Promise.all([looking, ...[...lanes.values()].map((lane) => lane.stop())])
    },
  }
}
