import { expect, test } from 'vitest'
import { ADMIN_ROLE } from '../../../openapi/runtime/limits.ts'
import { needsToken } from '../../support/spec.ts'
import { addPasskey, signUpProved } from '../harness/factors.ts'
import { type Operation, operationNamed, operations } from '../harness/operations.ts'
import { MINUTE_MS, ok, PASSWORD, type Person, type Start } from '../harness/stage.ts'
import { outcomesOf, toAll } from '../harness/sweep.ts'

const signedIn = operations.filter(needsToken)
const takingToken = operations.filter(({ security }) => security?.length)
const forRoles = (...roles: string[]) =>
  operations.filter((operation) => roles.includes(`${operation['x-role']}`))
const notForKeys = takingToken.filter((operation) => operation['x-role'] !== 'admin')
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
      owner_id: owner.id,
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
    return { ...stage, root, owner, ids, expectRefusals }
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

  test('a service key that is unknown, expired or revoked opens nothing', async () => {
    const { expectRefusals, ...stage } = await startTarget()
    const expired = await stage.addServiceKey({ name: 'old', expiresInMs: MINUTE_MS })
    const revoked = await stage.addServiceKey()
    await stage.revokeServiceKey(revoked)
    stage.advanceClock(MINUTE_MS)
    await expectRefusals(forRoles('admin'), 'TOKEN_EXPIRED', expired)
    await expectRefusals(forRoles('admin'), 'TOKEN_REVOKED', revoked)
    await expectRefusals(takingToken, 'TOKEN_INVALID', `keyturn_sk_${'0'.repeat(64)}`)
    for (const key of [expired, revoked]) await expectRefusals(notForKeys, 'TOKEN_INVALID', key)
  })

  test('a full key passes the guard of every admin operation, and of no other', async () => {
    const { expectRefusals, ids, ...stage } = await startTarget()
    const token = await stage.addServiceKey()
    await expectRefusals(notForKeys, 'TOKEN_INVALID', token)
    const outcomes = await outcomesOf(stage.device(), forRoles('admin'), ids, { token })
    const refused = Object.entries(outcomes).filter(([, code]) => /FORBIDDEN|TOKEN|AUTH/.test(code))
    expect(refused).toEqual([])
  })

  test('a read-only key reads everything and changes nothing', async () => {
    const { expectRefusals, root, ...stage } = await startTarget()
    const hook = await ok(
      root.createWebhook({ url: 'http://127.0.0.1/', events: ['user.deleted'] }),
    )
    const token = await stage.addServiceKey({ readOnly: true })
    const reads = forRoles('admin').filter(({ method }) => method === 'GET')
    await expectRefusals(reads, 'ok', token, { webhook_id: hook.id })
    await expectRefusals(
      forRoles('admin').filter(({ method }) => method !== 'GET'),
      'FORBIDDEN',
      token,
    )
    await expectRefusals(notForKeys, 'TOKEN_INVALID', token)
  })

  test('a full key changes no administrator, and makes none', async () => {
    const { expectRefusals, root, ...stage } = await startTarget()
    const token = await stage.addServiceKey()
    const changing = (...names: string[]) =>
      forRoles('admin').filter(
        ({ method, fields }) => method !== 'GET' && fields.some(({ name }) => names.includes(name)),
      )
    const asTarget = { user_id: root.id, owner_id: root.id }
    await expectRefusals(changing('user_id', 'owner_id'), 'FORBIDDEN', token, asTarget)
    const withAdminRole = ['assignRole', 'updateRole'].map(operationNamed)
    await expectRefusals(withAdminRole, 'FORBIDDEN', token, { role_id: ADMIN_ROLE.id })
  })

  test('a deactivated user is refused', async () => {
    const { root, owner, expectRefusals } = await startTarget()
    await ok(root.deactivateUser({ user_id: owner.id }))
    await expectRefusals(signedIn, 'ACCOUNT_INACTIVE', owner.token)
  })
}
