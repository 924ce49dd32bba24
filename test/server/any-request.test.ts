import { randomUUID } from 'node:crypto'
import fc from 'fast-check'
import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { bodySchemaOf, exampleOf, parametersOf, SEED, valuesNear } from '../support/arbitraries.ts'
import { sql } from '../support/database.ts'
import { GITHUB, proved } from '../support/factors.ts'
import { rawApi, toRequest } from '../support/http.ts'
import { startGoogle } from '../support/openid.ts'
import { PROFILES, specOf } from '../support/profiles.ts'
import { startReceiver } from '../support/receiver.ts'
import { startServer } from '../support/server.ts'
import { createResponseChecker, listOperations, publishedSpec } from '../support/spec.ts'

const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed()

/** These reach their handler, and are refused there. The contract suite gives them the real thing. */
const NEEDS_A_SECRET = {
  verifyEmail: 400,
  confirmPasswordReset: 400,
  secureAccount: 400,
  acceptInvitation: 400,
  googleCallback: 400,
  providerCallback: 400,
  exchangeCode: 400,
  createIdentity: 400,
  confirmTotp: 401,
  verifySecondFactor: 401,
  createPasskey: 401,
  loginWithPasskey: 401,
  loginWithEmailCode: 401,
}

async function withDelivery(call, token, name) {
  const { url } = await startReceiver()
  const { id } = (await call('admin/webhooks', { url, events: ['user.created'] }, { token })).body
  await call('admin/users', { email: `heard.${name}@example.com` }, { token })
  const { items } = (await call(`admin/webhooks/${id}/deliveries`, undefined, { token })).body
  return { webhook_id: id, delivery_id: items[0].id }
}

/** A new caller whom every guard lets through, and real things to aim at. */
async function setScene(server, name) {
  const { signUp, call } = rawApi(server)
  // One that an earlier operation made would lead nowhere, and log that.
  await sql(server.services, 'DELETE FROM keyturn_webhooks')
  const root = await signUp(`${name}@example.com`, { organization_name: 'Acme' })
  const { access_token: token, refresh_token, email } = root
  const organization_id = root.organization.id
  const [user_id, role_id] = [randomUUID(), randomUUID()]
  const run = (text, values) => sql(server.services, text, values)
  await run(
    "INSERT INTO keyturn_users (id, email, email_key, auth_provider, created_at) VALUES (?, ?, ?, 'google', now())",
    [user_id, user_id, user_id],
  )
  await run("INSERT INTO keyturn_memberships VALUES (?, ?, 'owner', now())", [
    organization_id,
    user_id,
  ])
  await run("INSERT INTO keyturn_roles (id, name, description) VALUES (?, ?, '')", [
    role_id,
    role_id,
  ])
  await run('UPDATE keyturn_users SET email_verified = true')
  await server.grantRole(email, 'admin')
  const invitation = await call(
    `organizations/${organization_id}/invitations`,
    { email: 'guest@example.com', role: 'member' },
    { token },
  )

  const { proof, enrolTotp, addPasskey, addIdentity } = await proved(server, root)
  if (name === 'renewRecoveryCodes') await enrolTotp()
  const passkey = /^(update|delete)Passkey$/.test(name) ? await addPasskey() : undefined

  const hook = /^(?!create).*Webhook(?!s)/.test(name) ? await withDelivery(call, token, name) : {}
  if (hook.webhook_id) await server.deliver(hook.webhook_id)

  const unused = `new.${email}`
  return {
    token,
    proof,
    real: {
      ...hook,
      passkey_id: passkey?.id,
      identity_id: name === 'unlinkIdentity' ? (await addIdentity()).id : undefined,
      organization_id,
      user_id,
      role_id,
      invitation_id: invitation.body.id,
      session_id: decodeJwt(token).sid,
    },
    fields: {
      email: name === 'login' ? email : unused,
      new_email: unused,
      owner_id: user_id,
      external_id: name,
      name: name.toLowerCase(),
      refresh_token,
      refreshToken: refresh_token,
    },
  }
}

test.each([['the main API', publishedSpec], ...PROFILES.map((name) => [name, specOf(name)])])(
  'no generated request to %s gets a 500, or an answer that its spec does not allow',
  async (_, document) => {
    const settings = {
      ...(await startGoogle()).settings,
      ...GITHUB,
      KEYTURN_APP_URL: 'https://app.example.com',
    }
    const server = await startServer({ development: true, settings })
    const { check } = createResponseChecker(document)
    const failures = {}

    for (const operation of listOperations(document)) {
      const { token, proof, real, fields } = await setScene(server, operation.operationId)
      const parameters = parametersOf(operation, document).filter(
        ({ name }) => name !== 'Keyturn-Proof',
      )
      const schema = bodySchemaOf(operation)

      async function ask(given, body) {
        let { path } = operation
        const [query, headers] = [
          new URLSearchParams(),
          { origin: server.url, 'Keyturn-Proof': proof },
        ]
        for (const [index, { name, in: place }] of parameters.entries()) {
          if (given[index] === undefined) continue
          const text = asText(given[index])
          if (place === 'query') query.set(name, text)
          else if (place === 'header') headers[name] = encodeURIComponent(text)
          else
            path = path.replace(`{${name}}`, () => encodeURIComponent(text).replace(/^\.*$/, 'x'))
        }
        const request = toRequest(`${server.url}${path}?${query}`, body, {
          method: operation.method,
          token,
          headers,
        })
        const response = await fetch(request)
        // Node refuses so long a URL before Keyturn sees it.
        if (request.url.length > 15_000 && response.status === 431) return 431
        expect(response.status).toBeLessThan(500)
        await check(request, response)
        return response.status
      }

      // The random requests lie around one that succeeds, or they would test only the door.
      const sound = parameters.map(({ name, required, schema }) =>
        required ? (real[name] ?? exampleOf(schema, document)) : undefined,
      )
      // reauthenticate takes only one of its ways.
      const { email_code, passkey, ...body } = Object(schema && exampleOf(schema, document, fields))
      const status = await ask(sound, schema && body)
      if (status >= 400) failures[operation.operationId] = status

      const values = parameters.map(({ name, schema }) => {
        const near = valuesNear(schema, document)
        return name in real
          ? fc.oneof({ weight: 3, arbitrary: fc.constant(real[name]) }, near)
          : near
      })
      const bodies = schema ? valuesNear(schema, document) : fc.constant(undefined)
      const answered = fc.asyncProperty(
        fc.tuple(...values),
        bodies,
        async (...input) => void (await ask(...input)),
      )
      await fc.assert(answered, { seed: SEED, numRuns: schema || parameters.length ? 18 : 1 })
    }
    const expected = listOperations(document).flatMap(({ operationId: id }) =>
      id in NEEDS_A_SECRET ? [[id, NEEDS_A_SECRET[id]]] : [],
    )
    expect(failures).toEqual(Object.fromEntries(expected))
    expect(server.logs.filter((line) => !line.includes('"level":"info"'))).toEqual([])
  },
  400_000,
)
