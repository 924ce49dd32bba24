import { randomBytes, randomUUID } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { memoryMb } from '../support/memory.ts'
import { keyturn, startKeyturn } from '../support/programs.ts'
import { query } from '../support/sql.ts'
import { cpuSecondsOf } from './cpu.ts'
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

/** As `kc.sh export` writes it: one indented document, with JSON inside strings. */
function* keycloakJson(count: number) {
  const base64 = (bytes: number) => randomBytes(bytes).toString('base64')
  const user = (id: string, n: number) => ({
    id,
    username: `user${n}`,
    firstName: 'User',
    lastName: id.slice(0, 8),
    email: `${id.slice(-8)}.${n}@example.com`,
    emailVerified: true,
    createdTimestamp: 1_711_893_900_000,
    enabled: n % 100 !== 0,
    credentials: [
      {
        type: 'password',
        secretData: JSON.stringify({ value: base64(64), salt: base64(16) }),
        credentialData: JSON.stringify({ hashIterations: 210_000, algorithm: 'pbkdf2-sha512' }),
      },
    ],
    requiredActions: [],
    realmRoles: n % 10 ? ['default-roles-demo'] : ['default-roles-demo', 'staff'],
  })
  yield '{\n"realm": "demo",\n"users": [\n'
  for (let n = 0; n < count; n += 1000) {
    const users = Array.from({ length: 1000 }, (_, i) => user(randomUUID(), n + i))
    yield (n > 0 ? ',' : '') + JSON.stringify(users, null, 2).slice(1, -1)
  }
  yield ']}\n'
}

const CASES = [
  ['CSV', csv, 100_000],
  ['Nested JSON', keycloakJson, 100_000],
  ['Nested JSON', keycloakJson, 1_000_000],
] as const

await withRig(async (rig) => {
  const folder = await mkdtemp(join(tmpdir(), 'keyturn-import-'))
  const rows = []
  for (const [index, [format, write, count]] of CASES.entries()) {
    const [file, env] = [
      join(folder, 'users'),
      { DATABASE_URL: await rig.newDatabase(`import${index}`) },
    ]
    await writeFile(file, write(count))
    await keyturn(['migrate'], { env })

    const start = performance.now()
    const program = rig.own(startKeyturn(['users', 'import', file], { env }))
    let [peakMb, cpuSeconds] = [0, 0]
    const watch = setInterval(() => {
      if (!program.isRunning()) return
      peakMb = memoryMb(program.pid, 'VmHWM') || peakMb
      cpuSeconds = cpuSecondsOf(program.pid)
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
    rows.push([format, count, seconds, count / seconds, cpuSeconds, peakMb])
  }
  await rm(folder, { recursive: true })
  printMachine(rig.database)
  printTable(['File', 'Users', 'Seconds', 'Per second', 'CPU seconds', 'Peak MB'], rows)
})
