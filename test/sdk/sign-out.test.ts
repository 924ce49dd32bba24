import { describe, expect, test } from 'vitest'
import { ada, bo, codeOf, signedIn } from './harness.ts'

describe.each(['bearer', 'cookie'])('by %s', (transport) => {
  test.each([
    ['login', bo],
    ['register', { email: 'cy@example.com', password: 'a long and rare phrase' }],
  ])(
    'a logout during %s wins, and ends that session on the server too',
    async (operation, input) => {
      const { auth, mock, client, holdNext } = await signedIn({ transport })
      await auth.logout()
      const { carriedOut, release } = holdNext(operation)
      const signingIn = auth[operation](input)
      await carriedOut
      const signingOut = auth.logout()
      release()
      expect([await codeOf(signingIn), await codeOf(signingOut)]).toEqual(['ABORTED', 'ok'])
      expect([await auth.getSession(), await client().getSession()]).toEqual([null, null])

      await auth.setSession(await mock.issueTokens({ email: input.email }))
      expect((await auth.listSessions()).data.items).toHaveLength(1)
    },
  )

  test('a login that begins after a logout stands, though nobody waited for the logout', async () => {
    const { auth } = await signedIn({ transport })
    await Promise.all([auth.logout(), auth.login(bo)])
    expect(await codeOf(auth.refresh())).toBe('ok')
    expect((await auth.getMe()).data.email).toBe(bo.email)
  })

  test.each([
    ['revokeSession', ({ sid }) => ({ session_id: sid })],
    ['revokeSession', ({ sid }) => ({ session_id: sid.toUpperCase() })],
    ['revokeUserSessions', ({ sub }) => ({ user_id: sub })],
  ])('%s of oneself signs out', async (operation, inputOf) => {
    const { auth, mock } = await signedIn({ transport })
    mock.grantRole(ada.email, 'admin')
    const { claims } = (await auth.refresh()).data
    expect([await codeOf(auth[operation](inputOf(claims))), await auth.getSession()]).toEqual([
      'ok',
      null,
    ])
  })

  test('revoking another session does not', async () => {
    const { auth, mock } = await signedIn({ transport })
    await mock.issueTokens(ada)
    const other = (await auth.listSessions()).data.items.find(({ current }) => !current)
    expect(await codeOf(auth.revokeSession({ session_id: other.id }))).toBe('ok')
    expect(await auth.getSession()).not.toBe(null)
  })
})
