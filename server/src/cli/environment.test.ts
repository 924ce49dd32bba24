import { parseEnv } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFile } from '../../../test/support/files.ts'
import { readEnvironment } from './environment.ts'

function read(content, environment = {}) {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(tempFile(content, '.env').slice(0, -5))
  onTestFinished(() => {
    for (const spy of [warn, cwd]) spy.mockRestore()
  })
  warn.mockClear()
  return { values: readEnvironment(environment), warnings: warn.mock.calls.flat() }
}

const FILE = `# Keyturn
PORT=8080
  # an indented comment
KEYTURN_REQUIRE_VERIFIED_EMAIL=true
 \t
\texport KEYTURN_AUDIENCE = 'acmé'  # who it's for
KEYTURN_APP_NAME=
KEYTURN_MAIL_FROM="Acme, Inc." <no-reply@example.com>
`

test.each([
  ['UTF-8', FILE],
  ['Windows line ends and a byte-order mark', `\uFEFF${FILE.replaceAll('\n', '\r\n')}`],
  ['old Mac line ends', FILE.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${FILE}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${FILE}`, 'utf16le').swap16()],
])('every setting is read from a file with %s', (_, content) => {
  expect(read(content)).toEqual({
    values: {
      PORT: '8080',
      KEYTURN_REQUIRE_VERIFIED_EMAIL: 'true',
      KEYTURN_AUDIENCE: 'acmé',
      KEYTURN_APP_NAME: '',
      KEYTURN_MAIL_FROM: '"Acme, Inc." <no-reply@example.com>',
    },
    warnings: [],
  })
})

test.each([
  'a b  c',
  'a=b==',
  'a#b',
  '"a # b" # c',
  '" a "',
  `"it's"`,
  `'say "a"'`,
  '`a`',
  '"a\\nb"',
  "'a\\nb'",
  '"C:\\repo\\templates\\"',
  '"two\n  # lines\nab=="',
  '$HOME',
  '""',
])("the value %j is what Node's own parser makes of it", (value) => {
  const content = `KEYTURN_SECRET=${value}\nOTHER="x"\n`
  expect(read(content).values).toEqual(parseEnv(content))
})

test.each([
  ['no equals sign', 'KEYTURN_SECRET hunter2'],
  ['no name', '=hunter2'],
  ["a shell's command", 'set KEYTURN_SECRET=hunter2'],
  ['a quote that is not closed', 'KEYTURN_SECRET="hunter2'],
  ['text after its quotes', 'KEYTURN_SECRET="hunter2" more'],
  ['a quote that runs over a setting', 'OTHER="hunter2\nKEYTURN_RATE_LIMIT=5\nSIZE=5"'],
])('a line with %s is refused by its number, and not shown', (_, line) => {
  expect(() => read(`KEY="two\nlines"\n\n${line}\nPORT=80\n`)).toThrow(
    /^(?!.*hunter2)The file \.env cannot be read:\n {2}- line 4 [^\n]*$/s,
  )
})

test("another program's odd value stops nothing, and hides no setting", () => {
  const { values, warnings } = read('JSON="{"a":1}"\nNOTE="open\nCOLOR=#fff\nPORT=80\n')
  expect([values.PORT, warnings]).toEqual(['80', []])
})

test.each([
  ['KEYTURN_SECRET=hunter2#more', {}, /line 1 .*KEYTURN_SECRET.*#/],
  ['KEYTURN_SECRET=“hunter2”', {}, /line 1 .*curly/],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: what the file holds
  ['SMTP_URL=smtp://hunter2:${PASSWORD}@mail', {}, /line 1 .*not expanded/],
  ['PORT=80\nPORT=81', {}, /line 2 .*PORT again/],
  ['PORT=80', { PORT: '' }, /PORT is empty in the environment/],
])('%j gets a warning, since it may not be read as meant', (content, environment, warning) => {
  const { warnings } = read(content, environment)
  expect(warnings).toEqual([expect.stringMatching(warning)])
  expect(warnings[0]).not.toContain('hunter2')
})

test('the environment wins over the file, but not with what Kubernetes adds', () => {
  const environment = { PORT: '81', KEYTURN_METRICS_PORT: 'tcp://10.0.0.11:9090' }
  expect(read('PORT=80\nKEYTURN_METRICS_PORT=9090', environment).values).toEqual({
    PORT: '81',
    KEYTURN_METRICS_PORT: '9090',
  })
})
