import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { compile, errorsIn, typeErrors } from '../support/compiler.ts'
import { ROOT } from '../support/programs.ts'

const prelude = `
  import { createAuthClient } from '@keyturn/sdk'
  import { createAuthMock } from '@keyturn/sdk/mocks'
  const auth = createAuthClient({ baseUrl: '' })
  const mock = createAuthMock({ baseUrl: '' })
`

/** Each is wrong as it stands, and right once the first text is replaced by the second. */
const MISTAKES = [
  ["auth.login({ email: '', pasword: '' })", 'pasword', 'password'],
  ["auth.login({ email: 1, password: '' })", '1', "''"],
  ['auth.revokeSession({})', '{}', "{ session_id: '' }"],
  ["auth.getMe({ id: '' })", "{ id: '' }", ''],
  ["auth.updateMember({ organization_id: '', user_id: '', role: 'boss' })", 'boss', 'admin'],
  ['(await auth.getMe()).data?.password', 'password', 'email'],
  ["(await auth.getMe()).error?.code === 'EMAIL_EXISTS'", 'EMAIL_EXISTS', 'TIMEOUT'],
  ["mock.failNext('getMe', 'ACCOUNT_LOCKED')", 'getMe', 'login'],
  [
    "const { error } = await auth.login({ email: '', password: '' }); if (error?.code === 'TIMEOUT') error.challenge.length",
    'TIMEOUT',
    'SECOND_FACTOR_REQUIRED',
  ],
  ["mock.dropNextResponse('renew')", 'renew', 'refresh'],
  [
    "mock.override('getHealth', ({ response }) => response(200).json({ status: 'fine' }))",
    'fine',
    'ok',
  ],
]

test('a wrong argument, field or error code does not compile', () => {
  const versions = MISTAKES.flatMap(([code, wrong, right]) => [code, code.replace(wrong, right)])
  const errors = Object.values(
    typeErrors(
      Object.fromEntries(versions.map((code, i) => [`test/case${i}.ts`, `${prelude};${code}`])),
    ),
  )
  expect(versions.map((code, i) => [code, errors[i].length])).toEqual(
    versions.map((code, i) => [code, i % 2 ? 0 : 1]),
  )
})

test('a program written against version 0.1.0 compiles', () => {
  const path = 'test/sdk/released-program.ts'
  expect(typeErrors({}, [path])).toEqual({ [path]: [] })
})

describe('under exactOptionalPropertyTypes', () => {
  const RIGHT = {
    'a code narrows the fields that come with it': `
      const { error } = await auth.login({ email: '', password: '' })
      if (error?.code === 'ACCOUNT_LOCKED') error.retryAfterSeconds.toFixed()
      if (error?.code === 'VALIDATION_ERROR') error.errors.length`,
    'an optional field or option may be undefined': `
      auth.listUsers({ cursor: undefined }, { signal: undefined })
      createAuthClient({ baseUrl: '', storage: undefined, retry: { retries: undefined } })`,
    'a call that may refresh has the codes of a refresh': `
      ;(await auth.getMe()).error?.code === 'REFRESH_SUPERSEDED'`,
  }
  const files = Object.fromEntries(
    [...Object.values(RIGHT), 'const user = (await auth.getMe()).data'].map((code, i) => [
      `test/right${i}.ts`,
      `${prelude};${code}`,
    ]),
  )
  const paths = Object.keys(files)
  const program = compile(files, paths, { exactOptionalPropertyTypes: true })

  test.each(Object.keys(RIGHT).map((rule, i) => [rule, paths[i]]))('%s', (_, path) => {
    expect(errorsIn(program, path)).toEqual([])
  })

  test('an editor shows a result by its name', () => {
    const checker = program.getTypeChecker()
    const file = program.getSourceFile(join(ROOT, paths.at(-1)))
    const user = checker.resolveName('user', file, ts.SymbolFlags.Variable, true)
    expect(checker.typeToString(checker.getTypeOfSymbol(user))).toBe('User | undefined')
  })
})
