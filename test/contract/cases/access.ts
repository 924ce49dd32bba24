import { expect, test } from 'vitest'
import { addPasskey, signUpProved } from '../harness/factors.ts'
import { needsToken, type Operation, operations } from '../harness/operations.ts'
import { MINUTE_MS, ok, PASSWORD, type Person, type Start } from '../harness/stage.ts'
import { outcomesOf, toAll } from '../harness/sweep.ts'

const signedIn = operations.filter(needsToken)
const takingToken = operations.filter(({ security }) => security?.length)
const forRoles = (...roles: string[]) =>
  operations.filter((operation) => roles.includes(`${operation['x-role']}`))
const withRole = operations.filter((operation) => operation['x-role'])
const inOrganization = withRole.filter((operation) => operation['x-role'] !== 'admin')

/** The operations that name something inside the caller's account or organization. */
const namingOwnThings = signedIn.filter(
  ({ fields, 'x-role': role }: Operation) =>
    role !== 'admin' &&
    fields.some((field) => field.in === 'path' && field.name !== 'organization_id'),
)

export function accessCases(start: Start) {
  /** Real ids to aim at, and proof from the audit log that nothing happened to them. */
  async function startTarget() {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const owner = await signUpProved(stage, 'ada', { organization_name: 'Acme' })
    const { organization_id } = owner
    const invited = { organization_id, email: 'guest@example.com', role: 'member' } as const
    const ids = {
      organization_id,
      user_id: owner.id,
      session_id: (await owner.getSession())?.claims.sid,
      invitation_id: (await ok(owner.createInvitation(invited))).id,
      role_id: (await ok(root.createRole({ name: 'aide' }))).id,
      passkey_id: (await addPasskey(owner)).id,
      password: PASSWORD,
    }
    const history = async () =>
      (await ok(root.listAuditEvents({ limit: 100 }))).items.find(
        ({ type }) => type !== 'admin.refused',
      )

    async function expectRefusals(targets: Operation[], code: string, token?: string, more = {}) {
      const before = await history()
      const outcomes = await outcomesOf(stage.device(), targets, { ...ids, ...more }, { token })
      expect(outcomes).toEqual(toAll(targets, code))
      expect(await history()).toEqual(before)
    }
    return { ...stage, root, owner, expectRefusals }
  }

  test('an anonymous caller is refused', async () => {
    await (await startTarget()).expectRefusals(takingToken, 'NOT_AUTHENTICATED')
  })

  test("an ordinary user is refused whatever needs a role, and others' sessions", async () => {
    const { expectRefusals, ...stage } = await startTarget()
    const { token, proof } = await signUpProved(stage, 'bo')
    await expectRefusals(withRole, 'FORBIDDEN', token)
    const withoutRole = namingOwnThings.filter((operation) => !operation['x-role'])
    await expectRefusals(withoutRole, 'NOT_FOUND', token, { 'Keyturn-Proof': proof })
  })

  test("another organization's owner is refused, also by way of their own", async () => {
    const { expectRefusals, ...stage } = await startTarget()
    const rival = await signUpProved(stage, 'bo', { organization_name: 'Rival' })
    const { token, organization_id, proof } = rival
    await expectRefusals(withRole, 'FORBIDDEN', token)
    await expectRefusals(namingOwnThings, 'NOT_FOUND', token, {
      organization_id,
      'Keyturn-Proof': proof,
    })
  })

  test('a global administrator is no member', async () => {
    const { root, expectRefusals } = await startTarget()
    await expectRefusals(inOrganization, 'FORBIDDEN', root.token)
  })

  test('a role in an organization opens nothing above it', async () => {
    const { owner, join, expectRefusals } = await startTarget()
    const [member, admin] = [await join(owner, 'bo', 'member'), await join(owner, 'cy', 'admin')]
    const above = ['admin', 'organization.owner']
    await expectRefusals(forRoles(...above, 'organization.admin'), 'FORBIDDEN', member.token)
    await expectRefusals(forRoles(...above), 'FORBIDDEN', admin.token)
    await expectRefusals(forRoles('admin'), 'FORBIDDEN', owner.token)
  })

  test('an unknown or malformed organization looks like a foreign one', async () => {
    const { owner, expectRefusals } = await startTarget()
    for (const organization_id of [owner.id, 'acme']) {
      await expectRefusals(inOrganization, 'FORBIDDEN', owner.token, { organization_id })
    }
  })

  test("a refresh token, or an access token under another's signature, is invalid", async () => {
    const { root, owner, expectRefusals } = await startTarget()
    const parts = ({ token }: Person) => token.split('.')
    const forged = [...parts(root).slice(0, 2), parts(owner)[2]].join('.')
    await expectRefusals(takingToken, 'TOKEN_INVALID', forged)
    await expectRefusals(takingToken, 'TOKEN_INVALID', root.refresh_token)
  })

  test('an expired token is refused', async () => {
    const { owner, advanceClock, expectRefusals } = await startTarget()
    advanceClock(15 * MINUTE_MS)
    await expectRefusals(takingToken, 'TOKEN_EXPIRED', owner.token)
  })

  test('the token of an ended session is refused', async () => {
    const { owner, expectRefusals } = await startTarget()
    await ok(owner.logout())
    await expectRefusals(signedIn, 'TOKEN_REVOKED', owner.token)
  })

  test('a deactivated user is refused', async () => {
    const { root, owner, expectRefusals } = await startTarget()
    await ok(root.deactivateUser({ user_id: owner.id }))
    await expectRefusals(signedIn, 'ACCOUNT_INACTIVE', owner.token)
  })
}
