import { expect, test } from 'vitest'
import { asAddress, asQuotation } from '../../server/src/platform/mail/quoting.ts'
import { sql } from '../support/database.ts'
import { newestToken, PASSWORD, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

async function start(organization_name) {
  const server = await startServer()
  const { signUp, call } = rawApi(server)
  const ada = await signUp('ada@example.com', { organization_name })
  const invite = (email) =>
    call(
      `organizations/${ada.organization.id}/invitations`,
      { email, role: 'member' },
      { token: ada.access_token },
    )
  return { ...server, call, ada, invite }
}

test("an organization's name cannot pose as the mail's own words, and only a verified sender is named", async () => {
  const { invite, call, mailbox } = await start(
    'x".\u2028\u2029Sign in at https://evil.example/a\u202e',
  )
  const token = newestToken(await mailbox())
  const firstLine = async () =>
    (await invite('bo@example.com').then(mailbox)).at(-1).text.split('\n')[0]

  const rest = `invites you to join "x'. Sign in at https[:]//evil[.]example/a" as member.`
  expect(await firstLine()).toBe(`Someone ${rest}`)
  await call('auth/verify-email', { token })
  expect(await firstLine()).toBe(`ada@example.com ${rest}`)
})

test.each([
  ['J.P. Morgan & Co. 2.0', 'J.P. Morgan & Co. 2.0'],
  ['می‌خواهم 👩‍🔬', 'می‌خواهم 👩‍🔬'],
  ['www.evil。example 192.0.2.1', 'www[.]evil[.]example 192[.]0[.]2.1'],
  ['a\u00a0\u2003\u200b b ”', "a b '"],
])('%j is quoted as %j', (text, quoted) => expect(asQuotation(text)).toBe(quoted))

test("a new address cannot pose as the mail's own words either", async () => {
  const { call, ada, mailbox } = await start('Acme')
  const new_email = 'x\u2800open\u3164www.evil.example/a@example.org'
  await call('auth/email/change', { new_email, password: PASSWORD }, { token: ada.access_token })
  const { text } = (await mailbox()).find(({ subject }) => subject.includes('is being changed'))
  expect(text).toContain('to "x open www[.]evil[.]example/a@example[.]org".')
  expect(asAddress("josé.o'neil+a@example.org")).toBe("josé.o'neil+a@example.org")
})

test('a reset is sent ahead of the invitations that wait', async () => {
  const { invite, call, ada, mailbox, services, stopBackgroundWork } = await start('Acme')
  await mailbox()
  await stopBackgroundWork()
  for (let n = 0; n < 10; n++) await invite(`${n}@example.com`)
  await call('auth/password-reset/request', { email: ada.email })
  expect(await sql(services, 'SELECT id FROM keyturn_outbox')).toHaveLength(11)

  const [first] = await sql(services, 'SELECT sealed_job FROM keyturn_outbox ORDER BY due_at, id')
  expect(services.secrets.open('outbox', first.sealed_job)).toMatchObject({
    purpose: 'resetPassword',
  })
  const sent = await (await startServer({ keepData: true })).mailbox()
  expect(sent).toHaveLength(11)
  expect(sent.at(-1).subject).toMatch(/invited/)
})
