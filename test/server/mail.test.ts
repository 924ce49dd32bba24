import { request } from 'node:http'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import {
  requestPasswordReset,
  resendVerification,
} from '../../server/src/features/accounts/link-requests.ts'
import { dumpDatabase, recordStatements, sql } from '../support/database.ts'
import { tempFile } from '../support/files.ts'
import {
  DAY_MS,
  MINUTE_MS,
  NEW_PASSWORD,
  newestToken,
  PASSWORD,
  rawApi,
  send,
} from '../support/http.ts'
import { freePort, listen } from '../support/ports.ts'
import { startServer } from '../support/server.ts'
import { startSmtp } from '../support/smtp.ts'

async function start(settings = {}, keepData = false) {
  const server = await startServer({ settings, keepData })
  const queued = async () => (await sql(server.services, 'SELECT id FROM keyturn_outbox')).length
  return { ...server, ...rawApi(server), queued }
}

const tokenIn = ({ body }) => /token=([\w-]+)/.exec(body)[1]

test('a mail has a text and an HTML part, and its link works', async () => {
  const smtp = await startSmtp()
  const { signUp, call, mailbox } = await start({
    SMTP_URL: smtp.url,
    KEYTURN_MAIL_FROM: 'Acme <id@example.com>',
  })
  await signUp(' Ada@Example.com')
  await mailbox()

  const [mail] = smtp.received
  expect(mail.to).toEqual(['ada@example.com'])
  expect(mail.headers).toContain('From: Acme <id@example.com>')
  expect(mail.body).toMatch(/text\/plain.*\?token=.*text\/html.*<a href="[^"]+\?token=/s)
  expect((await call('auth/verify-email', { token: tokenIn(mail) })).status).toBe(200)
})

test('mail that is queued while SMTP is down arrives when it is back, across a restart', async () => {
  const port = await freePort()
  const settings = { SMTP_URL: `smtp://127.0.0.1:${port}` }
  const first = await start(settings)
  await first.signUp()
  await first.call('auth/password-reset/request', { email: 'ada@example.com' })
  expect([await first.mailbox(), await first.queued()]).toEqual([[], 2])
  const stored = await dumpDatabase(first.services)
  await first.close()

  const smtp = await startSmtp(port)
  const second = await start(settings, true)
  second.advanceClock(MINUTE_MS)
  await second.mailbox()
  expect([smtp.received.length, await second.queued()]).toEqual([2, 0])
  for (const mail of smtp.received) expect(stored + first.logs.join()).not.toContain(tokenIn(mail))

  const token = tokenIn(smtp.received.find(({ headers }) => headers.includes('Reset')))
  expect(
    (await second.call('auth/password-reset/confirm', { token, new_password: NEW_PASSWORD }))
      .status,
  ).toBe(200)
})

test('no request waits for a mail server that says nothing', async () => {
  const sockets = []
  const silent = createServer((socket) => sockets.push(socket))
  const { register, queued } = await start({ SMTP_URL: `smtp://127.0.0.1:${await listen(silent)}` })
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    silent.close()
  })
  expect((await register('ada@example.com')).status).toBe(201)
  await expect.poll(() => sockets.length).toBe(1)
  expect((await register('bo@example.com')).status).toBe(201)
  expect([await queued(), sockets[0].closed]).toEqual([2, false])
})

test('a passing refusal is tried again until the link expires, and a final one is not', async () => {
  const tries = []
  const smtp = await startSmtp(0, (address) => tries.push(address) && Number(address.slice(0, 3)))
  const { signUp, mailbox, advanceClock, queued, logs } = await start({ SMTP_URL: smtp.url })
  await signUp('451@example.com')
  await signUp('550@example.com')
  for (const ms of [0, MINUTE_MS, MINUTE_MS, DAY_MS]) {
    advanceClock(ms)
    await mailbox()
  }
  expect(tries.filter((address) => address.startsWith('550'))).toHaveLength(1)
  expect(tries.length).toBeGreaterThanOrEqual(4)
  expect(await queued()).toBe(0)
  expect(logs.join()).toContain('A mail expired')
  expect(logs.join()).not.toContain('@example.com')
})

test('a link comes from the settings, whatever the Host header says', async () => {
  const { url, mailbox } = await start({ KEYTURN_PUBLIC_URL: 'https://auth.example.com' })
  const headers = {
    host: 'other.example.net',
    'x-forwarded-host': 'other.example.net',
    'content-type': 'application/json',
  }
  await new Promise((resolve) => {
    const body = JSON.stringify({ email: 'ada@example.com', password: PASSWORD })
    request(`${url}/api/v1/auth/register`, { method: 'POST', headers }, (response) =>
      resolve(response.resume()),
    ).end(body)
  })
  expect((await mailbox())[0].link).toMatch(
    /^https:\/\/auth\.example\.com\/auth\/verify-email\?token=/,
  )
})

test('opening a link, as a mail scanner does, changes nothing', async () => {
  const { signUp, getMe, call, mailbox } = await start()
  const ada = await signUp()
  const [{ link }] = await mailbox()
  for (const method of ['GET', 'HEAD'])
    expect((await send(link, undefined, { method })).status).toBe(200)
  expect((await getMe(ada.access_token)).body.email_verified).toBe(false)
  expect((await call('auth/verify-email', { token: newestToken([{ link }]) })).status).toBe(200)
})

test.each([requestPasswordReset, resendVerification])(
  '%o does not look the address up',
  async (ask) => {
    const { services, close } = await start()
    // Without the courier, what is recorded is all that the request waits for.
    await close()
    const statements = await recordStatements(services, () =>
      ask(services, { ip: null }, 'ada@example.com'),
    )
    expect(statements.map(({ sql }) => sql.split(' (')[0])).toEqual([
      'BEGIN',
      'insert into `keyturn_outbox`',
      'COMMIT',
    ])
  },
)

test("a team's wording replaces the built-in, and users' text stays text in it", async () => {
  const smtp = await startSmtp()
  const invitation = {
    subject: 'Join {{organization}}',
    text: 'Come to {{ organization }} & us:\n\n{{link}}',
  }
  const file = tempFile(`\uFEFF${JSON.stringify({ invitation })}`)
  const { signUp, call, mailbox } = await start({
    SMTP_URL: smtp.url,
    KEYTURN_MAIL_TEMPLATES: file,
  })
  const name = '<b>{{link}}</b> $&'
  const { organization, access_token: token } = await signUp('ada@example.com', {
    organization_name: name,
  })
  await call(
    `organizations/${organization.id}/invitations`,
    { email: 'bo@example.com', role: 'member' },
    { token },
  )

  expect((await mailbox()).map(({ subject }) => subject).sort()).toEqual([
    `Join ${name}`,
    'Verify your email address',
  ])
  const { body } = smtp.received.find(({ to }) => to[0] === 'bo@example.com')
  expect(body).toContain(`Come to ${name} & us:`)
  expect(body).toContain('<p>Come to &lt;b&gt;{{link}}&lt;/b&gt; $&amp; &amp; us:</p>')
})

test('templates for every kind of version 0.1.0 stay valid, and other kinds keep their wording', async () => {
  const placeholders = {
    verifyEmail: '{{link}}',
    resetPassword: '{{link}}',
    changeEmail: '{{link}}',
    emailChangeRequested: '{{new_email}}',
    emailChanged: '{{new_email}}',
    invitation: '{{link}} {{organization}} {{role}} {{inviter}}',
  }
  const templates = Object.entries(placeholders).map(([kind, text]) => [
    kind,
    { subject: `${kind} {{email}}`, text, html: text },
  ])
  const { signUp, call, mailbox } = await start({
    KEYTURN_MAIL_TEMPLATES: tempFile(JSON.stringify(Object.fromEntries(templates))),
  })
  await signUp()
  await call('auth/verify-email', { token: newestToken(await mailbox()) })
  expect((await mailbox()).map(({ subject }) => subject)).toEqual([
    'verifyEmail ada@example.com',
    'Your email address is verified',
  ])
})

test('templates may be saved as Windows does: in UTF-16, with its line ends', async () => {
  const smtp = await startSmtp()
  const json = JSON.stringify({ verifyEmail: { text: 'Grüezi\r\n\r\n{{link}}' } }, null, 2)
  const file = tempFile(Buffer.from(`\uFEFF${json.replaceAll('\n', '\r\n')}`, 'utf16le'))
  const { signUp, mailbox } = await start({ SMTP_URL: smtp.url, KEYTURN_MAIL_TEMPLATES: file })
  await signUp()
  await mailbox()
  expect(smtp.received[0].body).toContain('<p>Grüezi</p><p><a href=')
})

test.each([
  ['{"verifyEmail":', /readable JSON file/],
  ['{\r\n"verifyEmail": {},\r\n}', /readable JSON file \(.* on line 3\)$/],
  ['```json\n{}\n```', /readable JSON file \(.*```json.*\)$/],
  [Buffer.from('{"verifyEmail":{"subject":"Grüezi"}}', 'latin1'), /is not in UTF-8/],
  ['{"verify":{}}', /Unrecognized key: "verify"/],
  ['{"verifyEmail":{"text":"Hello"}}', /verifyEmail.text: must contain \{\{link\}\}/],
  [
    '{"emailChanged":{"subject":"{{name}}"}}',
    /may use only \{\{email\}\}, \{\{app\}\}, \{\{new_email\}\}/,
  ],
  ['{"emailCode":{"text":"Hello"}}', /emailCode.text: must contain \{\{code\}\}/],
])('the templates %s stop the start', async (text, cause) => {
  await expect(start({ KEYTURN_MAIL_TEMPLATES: tempFile(text) })).rejects.toThrow(cause)
})
