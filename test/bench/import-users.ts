import { randomUUID } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { memoryMb } from '../support/memory.ts'
import { keyturn, startKeyturn } from '../support/programs.ts'
import { query } from '../support/sql.ts'
import { printMachine, printTable } from './report.ts'
import { withRig } from './rig.ts'

/** Ids and addresses in no order, which is the hard case for the indexes. */
function* csv(count: number) {
  yield 'id,email,password_hash,first_name,last_name,email_verified,roles,created_at\n'
  for (let n = 0; n < count; n += 1000) {
    const row = (id: string, i: number) =>
      `${id},${id.slice(-8)}.${n + i}@example.com,$2b$10$${id.replaceAll('-', '').padEnd(53, 'a')},User,${id.slice(0, 8)},1,${i % 10 ? '' : 'staff'},2024-03-31 14:05:00\n`
    yield Array.from({ length: 1000 }, (_, i) => row(randomUUID(), i)).join('')
  }
}

await withRig(async (rig) => {
  const folder = await mkdtemp(join(tmpdir(), 'keyturn-import-'))
  const rows = []
  for (const count of [100_000, 1_000_000]) {
    const [file, env] = [
      join(folder, 'users.csv'),
      { DATABASE_URL: await rig.newDatabase(`import${count}`) },
    ]
    await writeFile(file, csv(count))
    await keyturn(['migrate'], { env })

    const start = performance.now()
    const program = rig.own(startKeyturn(['users', 'import', file], { env }))
    let peakMb = 0
    const watch = setInterval(() => {
      if (program.isRunning()) peakMb = memoryMb(program.pid, 'VmHWM') || peakMb
    }, 100)
    const { status, stderr } = await program.ended
    const seconds = (performance.now() - start) / 1000
    clearInterval(watch)

    const [{ stored }] = await query(
      env.DATABASE_URL,
      'SELECT count(*) AS stored FROM keyturn_users',
    )
    if (status !== 0 || stored !== count)
      throw new Error(`${stored} of ${count} were imported: ${stderr}`)
    rows.push([count, seconds, count / seconds, peakMb])
  }
  await rm(folder, { recursive: true })
  printMachine(`MariaDB ${rig.version}`)
  printTable(['Users', 'Seconds', 'Per second', 'Peak MB'], rows)
})
