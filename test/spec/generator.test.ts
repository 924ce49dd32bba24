import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../../openapi/generator/generate.ts'
import { findStale, writeFiles } from '../../openapi/generator/output.ts'
import { typeErrors } from '../support/compiler.ts'
import { tempFolder } from '../support/files.ts'
import { PROFILES } from '../support/profiles.ts'
import { ROOT, startProgram } from '../support/programs.ts'

const SPEC = join(ROOT, 'openapi')

/** What a copy of the spec generates once one text in one of its files is replaced. */
function generateWith(file, before, after) {
  const copy = tempFolder()
  cpSync(SPEC, copy, { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  const text = readFileSync(join(copy, file), 'utf8')
  expect(text).toContain(before)
  writeFileSync(join(copy, file), text.replace(before, after))
  return generate(copy)
}

test('the generated code is up to date; if not, run `pnpm generate`', async () => {
  expect(findStale(ROOT, await generate(SPEC))).toEqual([])
})

test('a changed constraint changes the validators, and makes the checked-in code stale', async () => {
  const files = await generateWith('schemas/common.yaml', 'minLength: 8', 'minLength: 12')
  // Inside the checkout, where the generated code finds zod.
  mkdirSync(join(ROOT, '.tmp'), { recursive: true })
  const output = tempFolder(join(ROOT, '.tmp'))
  writeFiles(output, files)

  const input = { email: 'ada@example.com', password: 'ten chars.' }
  cpSync(join(SPEC, 'runtime'), join(output, 'openapi/runtime'), { recursive: true })
  const [now, then] = await Promise.all(
    [ROOT, output].map(
      (root) => import(/* @vite-ignore */ join(root, 'openapi/generated/operations.ts')),
    ),
  )
  expect(now.operations.register.body.safeParse(input).success).toBe(true)
  expect(then.operations.register.body.safeParse(input).error.issues[0].message).toBe(
    'must have at least 12 characters',
  )
  expect(findStale(ROOT, files)).toContain('openapi/generated/schemas.ts')

  appendFileSync(join(output, 'docs/errors.md'), 'An edit by hand')
  writeFileSync(join(output, 'server/src/generated/left-over.ts'), '')
  expect(findStale(output, files)).toEqual(['docs/errors.md', 'server/src/generated/left-over.ts'])
})

test('a new operation does not compile until the server and the mocks implement it', async () => {
  const ping =
    '{ get: { operationId: ping, security: [], x-rate-limit: none, responses: { "204": { description: Pong. } } } }'
  const files = await generateWith('openapi.yaml', 'paths:\n', `paths:\n  /ping: ${ping}\n`)
  const missing = [expect.stringContaining("Property 'ping' is missing")]
  const expected = { 'server/src/assembly/app.ts': missing, 'sdk/src/mocks/handlers.ts': missing }
  expect(typeErrors(files, Object.keys(expected))).toEqual(expected)
})

test.each([
  [
    'schemas/common.yaml',
    'minLength: 8',
    'contentEncoding: base64',
    /NewPassword: .* does not support "contentEncoding"/,
  ],
  ['paths/sessions.yaml', '    security: []\n', '', /login: security must be/],
  [
    'paths/sessions.yaml',
    '    x-rate-limit: credentials\n',
    '',
    /login: x-rate-limit must be one of/,
  ],
  [
    'paths/admin.yaml',
    'x-role: admin',
    'x-roles: admin',
    /listRoles: .* does not support "x-roles"/,
  ],
  ['paths/accounts.yaml', '[EMAIL_EXISTS,', '[EMAIL_TAKEN,', /EMAIL_TAKEN is not in errors.yaml/],
  ['schemas/webhooks.yaml', '    - user.deleted\n', '', /must list exactly the keys of `webhooks`/],
  ['profiles/flat.yaml', 'LINK_INVALID: {', 'LAST_OWNER: {', /x-wording names LAST_OWNER/],
])('a slip in %s stops the generator: %j as %j', async (file, before, after, message) => {
  await expect(generateWith(file, before, after)).rejects.toThrow(message)
})

test('Redocly finds nothing in the sources, or in what the server publishes', async () => {
  const documents = [
    'openapi.yaml',
    '../server/src/generated/openapi.json',
    ...PROFILES.flatMap((name) => [
      `profiles/${name}.yaml`,
      `../server/src/generated/profiles/${name}/openapi.json`,
    ]),
  ]
  const env = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }
  const args = ['node_modules/@redocly/cli/bin/cli.js', 'lint', ...documents]
  const { status, stdout, stderr } = await startProgram(process.execPath, args, { cwd: SPEC, env })
    .ended
  expect(status, stdout + stderr).toBe(0)
  expect(stderr.match(/validated in/g)).toHaveLength(documents.length)
})
