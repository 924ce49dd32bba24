import { expect, test } from 'vitest'
import { SEED } from '../support/arbitraries.ts'
import type { Backend } from './backend.ts'
import { DEVICES, startSimulation } from './simulation.ts'

const TABS = DEVICES['tabs and server renders']

const withoutKey = (next) => (request) => {
  request.headers.delete('idempotency-key')
  return next(request)
}

interface Plan {
  start: () => Promise<Backend>
  /** For each kind of device. */
  calls: number
  thefts: number
}

export function simulationCases({ start, calls, thefts }: Plan) {
  test.for(Object.entries(DEVICES))(
    `${calls} calls of %s, through faults of network and storage, end with no sign-out and no hung call`,
    async ([, device], { annotate }) => {
      const report = await (await startSimulation(await start(), device, SEED)).run(calls)
      await annotate(JSON.stringify(report))
      expect(report).toMatchObject({ calls, signOuts: 0, hung: 0, signedIn: true })
      expect(Object.keys(report.faults).length).toBeGreaterThanOrEqual(10)
      expect(report.succeeded).toBeGreaterThan(calls / 4)
      for (const count of [report.rotations, report.restarts, report.clockJumps]) {
        expect(count).toBeGreaterThan(calls / 100)
      }
      expect(report.workerCalls > 0).toBe(device.hasWorkers)
      expect(report.renders > 0).toBe(device.transport === 'bearer')
    },
  )

  test('the same run signs the user out once the Idempotency-Key is taken away', async () => {
    const simulation = await startSimulation(await start(), TABS, SEED, {
      interceptors: [withoutKey],
    })
    expect((await simulation.run(calls)).signedIn).toBe(false)
  })

  test.each(Array.from({ length: thefts }, (_, i) => i))(
    'thief %i, who refreshes beside the owner, is cut off within two rotations',
    async (i) => {
      const backend = await start()
      const simulation = await startSimulation(backend, TABS, SEED + i)
      await simulation.run(25)
      const [owner, thief] = [simulation.owner(), simulation.thief()]
      const { rotations } = await backend.session()
      const verdicts = ['ok', 'TOKEN_REVOKED', 'NOT_AUTHENTICATED']
      async function refreshOnce(auth) {
        const held = (await auth.getSession())?.refresh_token
        for (;;) {
          const code = (await auth.refresh()).error?.code ?? 'ok'
          if (verdicts.includes(code) || (await auth.getSession())?.refresh_token !== held) return
        }
      }

      const [first, second] = i % 2 ? [thief, owner] : [owner, thief]
      for (const auth of [first, second, first, second]) await refreshOnce(auth)
      await simulation.settle()
      const ended = await backend.session()
      expect(ended.isEnded).toBe(true)
      expect(ended.rotations - rotations).toBeLessThanOrEqual(2)
      await refreshOnce(thief)
      expect(await thief.getSession()).toBe(null)
    },
  )
}
