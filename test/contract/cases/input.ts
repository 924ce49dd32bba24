import { expect, test } from 'vitest'
import type { RawOptions } from '../harness/device.ts'
import { type Operation, operations, operationsThatGive } from '../harness/operations.ts'
import { ok, PASSWORD, type Start, UNKNOWN_ID } from '../harness/stage.ts'
import { exampleFor, outcomesOf, toAll } from '../harness/sweep.ts'

const withBody = operations.filter(({ hasBody }) => hasBody)

const BAD_BODIES: [string, string, RawOptions][] = [
  ['broken JSON', 'MALFORMED_REQUEST', { body: '{"email":' }],
  ['deep nesting', 'MALFORMED_REQUEST', { body: `${'['.repeat(99)}${']'.repeat(99)}` }],
  ['an oversized body', 'PAYLOAD_TOO_LARGE', { body: `"${'x'.repeat(64 * 1024)}"` }],
  ['another content type', 'UNSUPPORTED_MEDIA_TYPE', { headers: { 'content-type': 'text/plain' } }],
  ['a body that is no object', 'VALIDATION_ERROR', { body: '[]' }],
]

/** A guard reads a proof or an organization's id first, and refuses a bad one as it does a wrong one. */
const validatedFields = ({ fields, 'x-role': role }: Operation) =>
  fields
    .filter(({ name }) => name !== 'Keyturn-Proof')
    .filter(({ name }) => name !== 'organization_id' || !role?.startsWith('organization.'))

export function inputCases(start: Start) {
  /** A caller whom every guard lets through. */
  async function startAsRoot() {
    const root = await (await start()).signUpAdmin({ organization_name: 'Acme' })
    const { proof } = await ok(root.reauthenticate({ password: PASSWORD }))
    const own = { organization_id: root.organization_id, 'Keyturn-Proof': proof }
    return { root, token: root.token, own }
  }

  test.each(BAD_BODIES)('%s gets %s', async (_, code, options) => {
    const { root, token, own } = await startAsRoot()
    expect(await outcomesOf(root, withBody, own, { token, ...options })).toEqual(
      toAll(withBody, code),
    )
  })

  test('each field is validated, and named when it is at fault', async () => {
    const { root, token, own } = await startAsRoot()
    for (const operation of operations) {
      for (const { name } of validatedFields(operation)) {
        const input = { ...exampleFor(operation), ...own, [name]: 'x'.repeat(4097) }
        const { body } = await root.raw(operation.operationId, input, { token })
        expect(body?.errors, `${operation.operationId} ${name}`).toEqual([
          { field: name.toLowerCase(), message: expect.any(String) },
        ])
      }
    }
  })

  test('an id that names nothing is not found', async () => {
    const { root, token, own } = await startAsRoot()
    const targets = operationsThatGive('NOT_FOUND')
    const input = ({ 'x-role': role }: Operation) =>
      role === 'admin' ? { organization_id: UNKNOWN_ID } : own
    expect(await outcomesOf(root, targets, input, { token })).toEqual(toAll(targets, 'NOT_FOUND'))
  })
}
