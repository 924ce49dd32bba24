import { expect, onTestFinished, test } from 'vitest'
import { sql } from '../support/database.ts'
import { DAY_MS, MINUTE_MS, rawApi } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { startServer } from '../support/server.ts'
import { reply, startSmtp } from '../support/smtp.ts'

const PATIENTLY = { timeout: 15_000 }

async function start(SMTP_URL, settings = {}) {
  const server = await startServer({ settings: { SMTP_URL, ...settings } })
  const { outbox, transaction, now } = server.services
  const queue = (...jobs) =>
    transaction(async (tx) => {
      for (const job of jobs) await outbox.add(tx, job, new Date(now().getTime() + DAY_MS))
    })
  return {
    ...server,
    queue,
    queued: async () => (await sql(server.services, 'SELECT id FROM keyturn_outbox')).length,
    failures: () => server.logs.filter((line) => line.includes('A mail was not sent')),
  }
}

const mailTo = (to) => ({ type: 'mail', kind: 'verifyEmail', to, values: { email: to, link: '' } })

/** A promise that stays pending until it is released. */
const gate = () => {
  let release = () => {}
  return { promise: new Promise((resolve) => (release = resolve)), release: () => release() }
}

test('only a final status about the recipient ends a mail', async () => {
  const final = [
    '550 5.1.1 <ada>: Recipient address rejected: User unknown in relay recipient table',
    '550 5.1.10 RESOLVER.ADR.RecipientNotFound',
    '553 5.1.3 Bad recipient address syntax',
    '550 5.2.1 The email account that you tried to reach is disabled',
    '550 No such user here',
    '550 Unrouteable address',
    '550 Requested action not taken: mailbox unavailable',
  ]
  const mendable = [
    '550 relay not permitted',
    '550 Sender verify failed',
    '550 Sender verify failed: unknown user',
    '550 5.1.1 <no-reply@localhost>: Sender address rejected: User unknown',
    '553 5.1.8 Domain not found',
    "553 sorry, that domain isn't in my list of allowed rcpthosts",
    '554 5.7.1 Relay access denied',
    '530 Authentication required',
    '550 5.4.5 Daily sending quota exceeded',
    '550 Administrative prohibition',
    '450 4.1.1 User unknown',
  ]
  const replies = [...final, ...mendable]
  let isMended = false
  const smtp = await startSmtp(0, (to) => (isMended ? undefined : replies[Number.parseInt(to, 10)]))
  const { queue, mailbox, advanceClock } = await start(smtp.url)
  await queue(...replies.map((_, index) => mailTo(`${index}@example.com`)))
  await mailbox()

  isMended = true
  advanceClock(MINUTE_MS)
  const arrived = (await mailbox()).map(({ to }) => replies[Number.parseInt(to, 10)])
  expect(arrived.sort()).toEqual(mendable.sort())
})

test('the log has the reply and the command, but no address or token', async () => {
  const smtp = await startSmtp(
    0,
    (to) => to.startsWith('grey') && `451 4.7.1 <${to}>: Greylisted for grey.lady, come back later`,
    { beforeAcknowledging: ({ body }) => reply(`554 5.7.1 Spam: ${/http\S+/.exec(body)}`) },
  )
  const server = await start(smtp.url)
  for (const email of ['grey.lady@example.com', 'bo@example.com']) {
    await rawApi(server).signUp(email)
    await server.mailbox()
  }
  const log = server.failures().join()
  expect(log).toMatch(/"command":"RCPT TO","reply_code":451,"reason":"[^"]*4\.7\.1 .*Greylisted/)
  expect(log).toMatch(/"command":"DATA","reply_code":554,"reason":"[^"]*Spam/)
  expect(log).not.toMatch(/grey\.lady|@example/)
  expect(log).not.toContain(/token=([\w-]+)/.exec(smtp.received[0].body)[1])
})

test.each([
  ['a closed port', /ECONNREFUSED/, async () => `smtp://127.0.0.1:${await freePort()}`],
  [
    'a bad certificate',
    /certificate/,
    async () => (await startSmtp(0, undefined, { disabledCommands: ['AUTH'] })).url,
  ],
  [
    'no STARTTLS',
    /"reason":"[^"]*STARTTLS/,
    async () => `${(await startSmtp()).url}?requireTLS=true`,
  ],
  [
    'a wrong password',
    /"reply_code":535.*Bad password/,
    async () => {
      const { url } = await startSmtp(0, undefined, {
        disabledCommands: ['STARTTLS'],
        allowInsecureAuth: true,
        onAuth: ({ username, password }, _, done) =>
          done(reply(`535 Bad password ${password} ${btoa(`\0${username}\0${password}`)}`)),
      })
      return url.replace('//', '//me:hunter%232@')
    },
  ],
])('with %s the mail waits, and the log says why', async (_, cause, startMailServer) => {
  const { queue, mailbox, queued, failures, logs } = await start(await startMailServer())
  await queue(mailTo('ada@example.com'))
  await mailbox()
  expect([await queued(), failures()[0]]).toEqual([1, expect.stringMatching(cause)])
  expect(logs.join()).not.toMatch(/hunter|AG1lAGh1bnRlciMy/)
})

test.each([
  ['https://auth.example.com', '', 'auth.example.com'],
  ['http://203.0.113.7:3000', '', '[203.0.113.7]'],
  ['https://auth.example.com', '?name=out.example.com', 'out.example.com'],
])('at %s%s Keyturn introduces itself as %s', async (KEYTURN_PUBLIC_URL, query, client) => {
  const smtp = await startSmtp()
  const KEYTURN_MAIL_FROM = '"Acme, Inc. <no-reply@example.org>"'
  const { queue, mailbox } = await start(smtp.url + query, {
    KEYTURN_PUBLIC_URL,
    KEYTURN_MAIL_FROM,
  })
  await queue(mailTo('ada@example.com'))
  await mailbox()
  expect(smtp.received).toMatchObject([{ client, from: 'no-reply@example.org' }])
  expect(smtp.received[0].headers).toContain('From: "Acme, Inc." <no-reply@example.org>')
})

/** A server that takes the mail to slow@example.com, and does not say so while the test runs. */
async function startWithSlowMail(query = '') {
  const { promise, release } = gate()
  const smtp = await startSmtp(0, undefined, {
    beforeAcknowledging: ({ to }) => (to[0] === 'slow@example.com' ? promise : undefined),
  })
  const server = await start(smtp.url + query)
  onTestFinished(release)
  await server.queue(mailTo('slow@example.com'))
  await expect.poll(() => smtp.received.length, PATIENTLY).toBe(1)
  return { ...server, smtp }
}

test('a slow mail holds up no other', async () => {
  const { queue, queued, failures } = await startWithSlowMail()
  await queue(...Array.from({ length: 8 }, (_, index) => mailTo(`${index}@example.com`)))
  await expect.poll(queued, PATIENTLY).toBe(1)
  expect(failures()).toEqual([])
})

test.each(['', '?pool=true'])('a send is cut off before its lease ends (%s)', async (query) => {
  const { advanceClock, failures, queued, smtp } = await startWithSlowMail(query)
  advanceClock(100_000)
  await expect.poll(() => failures()[0], PATIENTLY).toMatch(/"deferred".*100 seconds/)
  expect(await queued()).toBe(1)
  // The second attempt has the only connection that is left.
  await expect.poll(() => [smtp.received.length, smtp.openConnections()], PATIENTLY).toEqual([2, 1])
})

test('a job that only a later version knows waits for one', async () => {
  const { queue, mailbox, queued, failures } = await start((await startSmtp()).url)
  await queue(
    { ...mailTo('ada@example.com'), kind: 'postcard' },
    { type: 'linkRequest', purpose: 'postcard', emailKey: 'ada@example.com', ip: null },
    { type: 'postcard', emailKey: 'ada@example.com' },
  )
  expect([await mailbox(), await queued()]).toEqual([[], 3])
  expect(failures()[0]).toContain('later version')
})

test('a backlog goes out in the order in which it fell due, so a reset goes first', async () => {
  const [first, others] = [gate(), gate()]
  const smtp = await startSmtp(0, undefined, {
    beforeAcknowledging: ({ to }) => (to[0] === 'busy0@example.com' ? first : others).promise,
  })
  const { queue } = await start(smtp.url)
  onTestFinished(others.release)
  const many = (name, length) => Array.from({ length }, (_, n) => mailTo(`${name}${n}@example.com`))
  await queue(...many('busy', 5))
  await expect.poll(() => smtp.received.length, PATIENTLY).toBe(5)

  await queue(...many('waiting', 10), { ...mailTo('reset@example.com'), kind: 'resetPassword' })
  first.release()
  await expect.poll(() => smtp.received[5]?.to, PATIENTLY).toEqual(['reset@example.com'])
})
