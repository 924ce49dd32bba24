import { setTimeout as sleep } from 'node:timers/promises'
import { examples } from '@keyturn/sdk/mocks'
import { decodeJwt } from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { ADMIN_ROLE } from '../../openapi/runtime/limits.ts'
import { dumpDatabase, listTables, secondConnection, sql } from '../support/database.ts'
import { ALL_METHODS, GITHUB, proved } from '../support/factors.ts'
import { holdTransaction } from '../support/hold.ts'
import { NEW_PASSWORD, PASSWORD, send } from '../support/http.ts'
import { startPair } from '../support/pair.ts'
import { PROFILES, specOf } from '../support/profiles.ts'
import { startReceiver } from '../support/receiver.ts'
import { listOperations, needsToken, publishedSpec } from '../support/spec.ts'

const protectedChanges = [publishedSpec, ...PROFILES.map(specOf)]
  .flatMap(listOperations)
  .filter((operation) => operation.method !== 'GET' && needsToken(operation))

const withPasskey = async ({ addPasskey }) => ({ passkey_id: (await addPasskey()).id })

async function withWebhook(_, asRoot) {
  const { url } = await startReceiver()
  const { id } = (await asRoot('admin/webhooks', { url, events: ['user.created'] })).body
  await asRoot('admin/users', { email: 'heard@example.com' })
  const { items } = (await asRoot(`admin/webhooks/${id}/deliveries`, undefined, 'GET')).body
  return { webhook_id: id, delivery_id: items[0].id }
}

/** What only some operations can start from. Each resolves to further input. */
const PREPARATIONS = {
  confirmTotp: async ({ startTotp }) => ({ code: (await startTotp()).codeIn(1) }),
  removeTotp: ({ enrolTotp }) => enrolTotp(),
  renewRecoveryCodes: ({ enrolTotp }) => enrolTotp(),
  createPasskey: ({ startPasskey }) => startPasskey(),
  updatePasskey: withPasskey,
  deletePasskey: withPasskey,
  startProviderLink: () => ({ redirect_uri: 'http://localhost/' }),
  createIdentity: ({ startLink }) => startLink(),
  unlinkIdentity: async ({ addIdentity }) => ({ identity_id: (await addIdentity()).id }),
  updateWebhook: withWebhook,
  deleteWebhook: withWebhook,
  rotateWebhookSecret: withWebhook,
  resendWebhookDelivery: withWebhook,
  reauthenticate: () => ({ email_code: undefined, passkey: undefined }),
}

/**
 * Ada may do everything: she is an administrator, and owns Acme beside Root. Her request goes to
 * one instance, and her authority is taken away at the other.
 */
async function setScene(operationId) {
  const { instances, tokenFor, mailbox } = await startPair({
    ...ALL_METHODS,
    ...GITHUB,
    KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1',
    KEYTURN_PROFILES: PROFILES.join(),
  })
  const [server, other] = instances
  const root = await other.signUp('root@example.com', { organization_name: 'Acme' })
  const ada = await other.signUp('ada@example.com')
  const bo = await other.signUp('bo@example.com', { organization_name: 'Rival' })
  const as = (person, path, json = {}, method = 'POST') =>
    other.call(path, json, { token: person.access_token, method })
  const invite = (sender, email, role) =>
    as(sender, `organizations/${sender.organization.id}/invitations`, { email, role })

  await invite(root, bo.email, 'member')
  await as(bo, 'organizations/join', { token: await tokenFor(bo.email, 'invitation') })
  await sql(
    other.services,
    "INSERT INTO keyturn_memberships VALUES (?, ?, 'owner', '2020-01-01')",
    [root.organization.id, ada.id],
  )
  await invite(bo, ada.email, 'member')
  for (const { email } of [root, ada]) await other.grantRole(email, 'admin')
  await other.call('auth/password-reset/request', { email: ada.email })
  const reset = { token: await tokenFor(ada.email, 'reset-password'), new_password: NEW_PASSWORD }

  /** Over the spec's examples. A new operation that needs more fails below until it is added here. */
  const input = {
    organization_id: root.organization.id,
    user_id: bo.id,
    owner_id: bo.id,
    role_id: (await as(root, 'admin/roles', { name: 'aide' })).body.id,
    invitation_id: (await invite(root, 'cy@example.com', 'member')).body.id,
    session_id: decodeJwt((await other.login(ada.email)).body.tokens.access_token).sid,
    token: await tokenFor(ada.email, 'invitation'),
    email: 'guest@example.com',
    new_email: 'new@example.com',
    first_name: 'Augusta',
    password: PASSWORD,
    current_password: PASSWORD,
  }
  const asRoot = (path, json, method = 'POST') =>
    other.call(path, json, { token: root.access_token, method })
  const factors = await proved(other, ada)
  Object.assign(input, await PREPARATIONS[operationId]?.(factors, asRoot))

  const serviceKey = await other.addServiceKey()

  function request({ operationId, method, path }, token = ada.access_token) {
    const body = { ...examples[operationId]?.input, ...input }
    const url = server.url + path.replace(/\{(\w+)\}/g, (_, name) => body[name])
    return send(url, body, {
      method,
      token,
      headers: { 'keyturn-proof': factors.proof },
    })
  }

  const member = `organizations/${root.organization.id}/members/${ada.id}`
  const takeAway = {
    logout: () => as(ada, 'auth/logout'),
    'logout everywhere': () => as(ada, 'auth/logout-all'),
    reuse: () => other.refresh(ada.refresh_token).then(() => other.refresh(ada.refresh_token)),
    reset: () => other.call('auth/password-reset/confirm', reset),
    deactivation: () => as(root, `admin/users/${ada.id}/deactivate`),
    'loss of role': () => as(root, `admin/users/${ada.id}/roles/${ADMIN_ROLE.id}`, {}, 'DELETE'),
    'revoking the key': () => other.revokeServiceKey(serviceKey),
    demotion: () => as(root, member, { role: 'member' }, 'PATCH'),
    'loss of membership': () => as(root, member, {}, 'DELETE'),
  }
  const everything = async () => [(await mailbox()).length, await dumpDatabase(server.services)]
  await mailbox()
  return {
    services: server.services,
    serviceKey,
    request,
    takeAway,
    everything,
    rewind: await mark(mailbox),
  }
}

/** Resolves to a function that puts every row back as it is now. */
async function mark(settle) {
  const connection = await secondConnection()
  const driver = { acquire: async () => ({ query: connection.query, release() {} }) }
  const tables = (await listTables({ driver })).filter((table) => !/migration|signing/.test(table))
  const saved = await Promise.all(
    tables.map((table) => connection.query('SELECT * FROM ??', [table])),
  )
  await connection.query('SET foreign_key_checks = 0')

  return async function rewind() {
    await settle()
    await connection.query('BEGIN')
    for (const [index, table] of tables.entries()) {
      await connection.query('DELETE FROM ??', [table])
      for (const { search_name, ...row } of saved[index])
        await connection.query('INSERT INTO ?? SET ?', [table, row])
    }
    await connection.query('COMMIT')
  }
}

/** The ways to lose what an operation needs, and the refusal that follows each. */
function refusalsFor({ 'x-role': role = '' }) {
  return {
    logout: 'TOKEN_REVOKED',
    'logout everywhere': 'TOKEN_REVOKED',
    reuse: 'TOKEN_REVOKED',
    reset: 'TOKEN_REVOKED',
    deactivation: 'ACCOUNT_INACTIVE',
    ...(role === 'admin' && { 'loss of role': 'FORBIDDEN', 'revoking the key': 'TOKEN_REVOKED' }),
    ...(role.startsWith('organization.') && { 'loss of membership': 'FORBIDDEN' }),
    ...(/^organization\.(admin|owner)$/.test(role) && { demotion: 'FORBIDDEN' }),
  }
}

describe('a change that has passed its guard is refused, and changes nothing, once its authority has ended', () => {
  test.each(protectedChanges)('$operationId', async (operation) => {
    const { services, serviceKey, request, takeAway, everything, rewind } = await setScene(
      operation.operationId,
    )

    // Left alone, it succeeds. Its last transaction is the one to hold.
    const counting = vi.spyOn(services, 'transaction')
    const { status, body } = await request(operation)
    expect(status, body.detail).toBeLessThan(300)
    const transactions = counting.mock.calls.length
    counting.mockRestore()

    for (const [way, refusal] of Object.entries(refusalsFor(operation))) {
      await rewind()
      const hold = holdTransaction(services, transactions)
      const answer = request(operation, way === 'revoking the key' ? serviceKey : undefined)
      await hold.holds(answer)
      await takeAway[way]()
      const before = await everything()

      hold.release()
      expect((await answer).body.code, way).toBe(refusal)
      expect(await everything(), way).toEqual(before)
    }
  })
})

test.each(['createInvitation', 'createRole'])(
  'while %s is between its check and its commit, taking its authority away has to wait',
  async (id) => {
    const { services, serviceKey, request, takeAway, rewind } = await setScene(id)
    const operation = protectedChanges.find(({ operationId }) => operationId === id)
    const observer = await secondConnection()
    const waitingForLocks = async () =>
      (
        await observer.query(
          "SELECT 1 FROM information_schema.processlist WHERE db = database() AND info REGEXP '^update.*`(revision|held_name)`'",
        )
      ).length

    for (const way of Object.keys(refusalsFor(operation))) {
      await rewind()
      const hold = holdTransaction(services, 1, 'commit')
      const answer = request(operation, way === 'revoking the key' ? serviceKey : undefined)
      await hold.holds(answer)

      let hasEnded = false
      const ending = takeAway[way]().finally(() => {
        hasEnded = true
      })
      // A statement that is only passing through is not there three times.
      let sightings = 0
      while (sightings < 3 && !hasEnded)
        sightings = (await sleep(30).then(waitingForLocks)) ? sightings + 1 : 0
      expect(hasEnded, way).toBe(false)
      hold.release()
      expect((await answer).status, way).toBe(201)
      await ending
    }
  },
)
