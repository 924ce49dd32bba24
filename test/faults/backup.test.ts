import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readPage } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { flavors } from '../support/flavors.ts'
import { inParallel, rawApi, tally } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { succeed } from '../support/programs.ts'
import { flavor, withDatabaseServer } from './harness.ts'
import { startLoad } from './load.ts'

const newDatabase = withDatabaseServer(
  flavor === 'mysql' ? ['--gtid-mode=ON', '--enforce-gtid-consistency=ON'] : [],
)
const [DUMP, CLIENT] = flavor === 'mysql' ? ['mysqldump', 'mysql'] : ['mariadb-dump', 'mariadb']

/** Runs the manual's line for `program` in `cwd`, on the database and as the account of `url`. */
async function runDocumented(program, url, cwd) {
  const { username, password, hostname, port, pathname } = new URL(url)
  const login = `user=${username}\npassword="${decodeURIComponent(password)}"`
  writeFileSync(join(cwd, 'login.cnf'), `[client]\nhost=${hostname}\nport=${port}\n${login}\n`)
  const [, rest] = new RegExp(`^${program} (.*)`, 'm').exec(readPage('docs/operations.md'))
  const line = `"$0" ${rest.replace(' keyturn ', ` ${pathname.slice(1)} `)}`
  await succeed('sh', ['-c', line, flavors[flavor]().client(program)], { cwd })
}

test('the documented backup, taken under load and restored, signs nobody out', async () => {
  const [live, restored, cwd] = [await newDatabase(), await newDatabase(), tempFolder()]
  const reader = await live.dbServer.createAccount('backup', `SELECT ON ${live.name}.*`)
  const settings = { PORT: String(await freePort()) }
  const server = await live.serve(settings)
  const { signUp, refresh, login } = rawApi(server)
  const name = 'Zoë "😀" \\'
  // Without an Idempotency-Key, one lost rotation would end a session.
  const keyless = await inParallel(4, (i) => signUp(`keyless${i}@example.com`, { name }))
  const refreshAll = () =>
    inParallel(keyless.length, async (i) => {
      const answer = await refresh(keyless[i].refresh_token)
      Object.assign(keyless[i], answer.body)
      return answer
    })

  const load = await startLoad(server.url)
  await load.progress(3)
  let isTaken = false
  const backup = runDocumented(DUMP, reader + live.name, cwd).finally(() => {
    isTaken = true
  })
  const answers = []
  while (!isTaken) answers.push(...(await refreshAll()))
  await backup
  // The backup is now behind the tokens that clients hold.
  answers.push(...(await refreshAll()))
  await load.progress(3)
  expect(Object.keys(tally(answers))).toEqual(['200'])
  await load.expectNoHarm(live.sql)

  await server.kill('SIGTERM')
  await runDocumented(CLIENT, restored.env.DATABASE_URL, cwd)
  await restored.serve(settings)
  expect(tally(await refreshAll())).toEqual({ 200: keyless.length })
  await load.expectSignedIn()
  expect((await login(keyless[0].email)).body.user.name).toBe(name)
  expect((await signUp('newcomer@example.com')).id).toBeDefined()
})
