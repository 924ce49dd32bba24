import { memoryMb } from '../support/memory.ts'
import { startSeededKeyturn } from './keyturn.ts'
import { measure } from './load.ts'
import { printMachine, printTable } from './report.ts'
import { withRig } from './rig.ts'

const MINUTES = 10

await withRig(async (rig) => {
  const seeded = await startSeededKeyturn(rig, 50_000)
  const keyturn = await seeded.serve()
  const rows = []
  // New tokens each minute, so that the cache of signatures fills and turns over.
  for (let minute = 1; minute <= MINUTES; minute++) {
    const { perSecond, rssMb, wrong } = await measure(await keyturn.getMe(), 60)
    rows.push([minute, perSecond, rssMb, memoryMb(keyturn.pids.server, 'VmHWM'), wrong])
  }
  printMachine(rig.database)
  printTable(['Minute', 'getMe per second', 'Memory MB', 'Peak MB', 'Wrong'], rows)
  await seeded.close()
})
