import { expect, test } from 'vitest'
import { NEW_PASSWORD, newKey, PASSWORD, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { startGoogle } from '../support/openid.ts'
import { freePort } from '../support/ports.ts'
import { startSmtp } from '../support/smtp.ts'
import { withDatabaseServer } from './harness.ts'

const newDatabase = withDatabaseServer()

test('the log of a full run with database errors holds no password, hash, token, link or address', async () => {
  const [{ serve, sql }, google, PORT] = [
    await newDatabase(),
    await startGoogle(),
    String(await freePort()),
  ]
  const smtp = await startSmtp(0, (address) => (address.startsWith('bounce') ? 550 : undefined))
  const server = await serve({
    ...google.settings,
    PORT,
    KEYTURN_PUBLIC_URL: undefined,
    SMTP_URL: smtp.url,
    KEYTURN_LOG_LEVEL: 'debug',
  })
  const { call, register, login, refresh } = rawApi(server)
  const secrets = [
    SECRET,
    PASSWORD,
    NEW_PASSWORD,
    google.settings.GOOGLE_CLIENT_SECRET,
    '@example.com',
    '@gmail.com',
    '$argon2',
    'eyJ',
    'token=',
  ]

  async function exerciseAll(name) {
    const [email, key] = [`${name}@example.com`, newKey()]
    await register(email)
    await register(`bounce.${email}`)
    await call('auth/password-reset/request', { email })
    await login(email, NEW_PASSWORD)
    const { access_token: token, refresh_token = 'none' } = (await login(email)).body.tokens ?? {}
    await refresh(refresh_token, key)
    await call('auth/email/change', { new_email: `new.${email}`, password: PASSWORD }, { token })
    await call(
      'auth/password/change',
      { current_password: PASSWORD, new_password: NEW_PASSWORD },
      { token },
    )
    await fetch(`${server.url}/api/v1/auth/login`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: `{"password":"${PASSWORD}`,
    })

    const { headers } = await call(
      `auth/google?code_challenge=${'c'.repeat(43)}&redirect_uri=${server.url}`,
    )
    const callback = await google.answer(headers.get('location'), { email: `${name}@gmail.com` })
    for (let i = 0; i < 2; i++)
      await send(callback, undefined, {
        headers: { cookie: headers.get('set-cookie').split(';')[0] },
      })
    secrets.push(key, ...['code', 'state'].map((part) => new URL(callback).searchParams.get(part)))
    for (const { hash } of await sql(
      'SELECT token_hash AS hash FROM keyturn_links UNION SELECT secret_hash FROM keyturn_sessions',
    ))
      secrets.push(hash)
  }

  await exerciseAll('ada')
  await expect.poll(() => sql('SELECT id FROM keyturn_outbox'), { timeout: 20_000 }).toEqual([])
  for (const { body } of smtp.received) {
    const [link, token] = /http\S+token=([\w-]+)/.exec(body) ?? []
    if (link)
      await Promise.all([
        send(link),
        send(`${link.replace('auth/', 'unknown/')}`),
        secrets.push(token),
      ])
  }

  // Errors whose message quotes the row, as a duplicate key's does. 1644 is ours to mend, 1114 is not.
  const quoted = {
    users: 'concat(NEW.email, NEW.password_hash)',
    sessions: 'NEW.secret_hash',
    links: 'concat(NEW.payload, NEW.token_hash)',
  }
  for (const [index, [table, text]] of Object.entries(quoted).entries()) {
    await sql(`CREATE TRIGGER refuse BEFORE INSERT ON keyturn_${table} FOR EACH ROW BEGIN
      SET @text = left(ifnull(${text}, ''), 128); SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = ${index % 2 ? 1114 : 1644}, MESSAGE_TEXT = @text; END`)
    await exerciseAll(table)
    await sql('DROP TRIGGER refuse')
  }

  const { stdout, stderr } = await server.kill('SIGTERM')
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(lines.map(({ msg }) => msg)).toEqual(
    expect.arrayContaining([
      'A request failed',
      'The database is unavailable',
      'A mail was not sent',
    ]),
  )
  expect(lines.filter(({ status, request_id }) => status && !request_id)).toEqual([])
  expect(secrets.filter((secret) => (stdout + stderr).includes(secret))).toEqual([])
})
