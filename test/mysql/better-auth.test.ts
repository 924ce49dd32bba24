import { join } from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { scratchDatabaseUrl } from '../support/database.ts'
import { readPage } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { flavors } from '../support/flavors.ts'
import { rawApi, send } from '../support/http.ts'
import { importFiles } from '../support/imports.ts'
import { SECRET } from '../support/instances.ts'
import { findProgram, ROOT, startProgram, succeed, urlOf } from '../support/programs.ts'
import { startServer } from '../support/server.ts'
import { query } from '../support/sql.ts'

const USERS = {
  ana: { name: 'Zoë "Zo" O\\Quill 😀', password: 'plum-Tractor-41' },
  bo: { name: 'Bo', password: 'ﬁve² pässwörds' },
  banned: { name: 'Cy', password: 'plum-Tractor-41' },
}

/** A real Better Auth makes its own tables, and its users. */
async function makeBetterAuth(): Promise<string> {
  const DATABASE_URL = await scratchDatabaseUrl()
  await query(DATABASE_URL, 'ALTER DATABASE CHARACTER SET utf8mb4')
  const program = startProgram(process.execPath, [join(ROOT, 'test/bench/better-auth-server.js')], {
    env: { DATABASE_URL, SECRET, WITH_BANS: 'true' },
  })
  onTestFinished(() => void program.kill())
  const url = `${await urlOf(program)}/api/auth/sign-up/email`
  for (const [name, user] of Object.entries(USERS)) {
    const headers = { origin: 'http://localhost' }
    const { status } = await send(url, { email: `${name}@example.com`, ...user }, { headers })
    expect(status).toBe(200)
  }
  await query(DATABASE_URL, "UPDATE user SET emailVerified = true WHERE email LIKE 'ana@%'")
  await query(DATABASE_URL, "UPDATE user SET banned = true WHERE email LIKE 'banned@%'")
  return DATABASE_URL
}

/** Runs a command of the manual, with its `mysql` and its database `app` led to `url`. */
async function runOn(url: string, command: string, cwd: string): Promise<void> {
  const { hostname, port, username, password, pathname } = new URL(url)
  const flavor = inject('flavor')
  const program = process.env.TEST_DATABASE_URL
    ? findProgram('mariadb')
    : flavors[flavor]().client(flavor)
  const client = `${program} --no-defaults -h ${hostname} -P ${port} -u ${username}`
  const script = `mysql() { ${client} "$@"; }\n${command.replaceAll(' app ', ` ${pathname.slice(1)} `)}`
  await succeed('sh', ['-ec', script], { cwd, env: { MYSQL_PWD: decodeURIComponent(password) } })
}

test("Better Auth's users sign in, exported by the manual's command or as two tables", async () => {
  const [url, cwd] = [await makeBetterAuth(), tempFolder()]
  const [, command] = /### Better Auth\s+```sh\n(.*?)```/s.exec(readPage('docs/migrating.md'))
  await runOn(url, command, cwd)
  for (const table of ['user', 'account']) {
    const dump = `mysql -B --default-character-set=utf8mb4 app -e "SELECT * FROM ${table}" > ${table}`
    await runOn(url, dump, cwd)
  }
  const [{ id }] = await query(url, "SELECT id FROM user WHERE email LIKE 'ana@%'")

  const server = await startServer()
  const login = async (name, password = USERS[name].password) =>
    (await rawApi(server).login(`${name}@example.com`, password)).body
  for (const names of [['users.tsv'], ['account', 'user']]) {
    await server.reset()
    const paths = names.map((name) => join(cwd, name))
    expect(await importFiles(server.services, paths)).toMatchObject({ imported: 3, refused: 0 })

    expect((await login('ana', 'plum-Tractor-42')).code).toBe('INVALID_CREDENTIALS')
    // The second login is against the upgraded hash.
    for (const _ of [1, 2]) {
      const expected = { name: USERS.ana.name, email_verified: true, external_id: id }
      expect((await login('ana')).user).toMatchObject(expected)
    }
    expect((await login('bo')).user).toMatchObject({ email_verified: false })
    expect((await login('banned')).code).toBe('ACCOUNT_INACTIVE')
  }
})
