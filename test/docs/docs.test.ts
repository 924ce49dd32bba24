import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { isSetting } from '../../server/src/platform/config/delivery.ts'
import { FILE_SETTINGS, settings } from '../../server/src/platform/config/settings.ts'
import { typeErrors } from '../support/compiler.ts'
import { codeBlocks, readPage, runTestingGuide } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { ROOT } from '../support/programs.ts'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
]

/** What an example may use without making it first. */
const GIVEN = `
  declare global {
    const auth: import('@keyturn/sdk').AuthClient
    const mock: import('@keyturn/sdk/mocks').AuthMock
    const email: string, password: string, code: string, token: string, organization_id: string, user_id: string
  }`

/** Expo is too large to install for one recipe. */
const EXPO = `
  declare module 'expo-secure-store' {
    export function getItemAsync(key: string): Promise<string | null>
    export function setItemAsync(key: string, value: string): Promise<void>
    export function deleteItemAsync(key: string): Promise<void>
  }`

test("the manual's examples compile", () => {
  const files = { 'test/given.ts': GIVEN, 'test/expo.d.ts': EXPO }
  for (const page of pages.filter((name) => name !== 'CONTRIBUTING.md')) {
    for (const [index, { name, code }] of codeBlocks(page).entries()) {
      const path = `test/${name ?? `${page.replace(/\W/g, '-')}-${index}.tsx`}`
      files[path] = (files[path] ?? '') + code
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(15)
  expect(Object.entries(typeErrors(files)).filter(([, errors]) => errors.length > 0)).toEqual([])
})

test('the recipes of docs/testing.md pass', async () => {
  // Under test/, where the project finds its packages.
  mkdirSync(join(ROOT, 'test/.tmp'), { recursive: true })
  const { passed, written } = await runTestingGuide(
    tempFolder(join(ROOT, 'test/.tmp')),
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
  )
  expect(passed).toBe(written)
})

test('the settings reference follows the schema; `pnpm test docs -u` rewrites it', async () => {
  const rows = Object.entries(settings.shape).map(
    ([name, { def, description }]) =>
      `| \`${name}\` | ${def.defaultValue ? `\`${def.defaultValue}\`` : ''} | ${description} |`,
  )
  await expect(`<!-- Generated from server/src/platform/config/settings.ts by \`pnpm test docs -u\`. Do not edit. -->
# Settings

The \`keyturn\` command reads settings from the environment, and then from \`.env\` in the current folder.
An empty one counts as not set. A wrong one stops the start, with one message that names all at fault.
A doubtful one gets a warning, and so does an unknown name that begins with \`KEYTURN_\`.

| Setting | Default | Meaning |
|---|---|---|
${rows.join('\n')}

## From Docker, Kubernetes and secret stores

Quotes, spaces and line ends around a value are dropped. A database opens whether its secret came with
or without quotes or a line end. The variables that Kubernetes adds for a Service are passed over, also
\`KEYTURN_METRICS_PORT=tcp://…\` for a Service named keyturn-metrics.

These name a file that holds the value, and count only if the setting itself is not set:

${FILE_SETTINGS.map((name) => `- \`${name}_FILE\``).join('\n')}

## The .env file

It is in UTF-8, or in UTF-16 with a byte-order mark, and has any line ends. dotenv reads its values.

| Written | Read as |
|---|---|
| \`NAME=value\`, \`export NAME = "value" # why\` | \`value\` |
| \`NAME=a#b\` | \`a\`, with a warning. Put a value with \`#\` in quotes |
| \`NAME=\${OTHER}\` | That very text, with a warning |
| A name twice | The later value, with a warning |
| A line that is no assignment or comment, or a setting with an open quote | Refused, by its line number |
`).toMatchFileSnapshot(join(ROOT, 'docs/settings.md'))
})

test.each(pages)('%s names only settings, scripts, files and headings that exist', (page) => {
  const text = readPage(page)
  const prose = text.replace(/^```.*?^```/gms, '')
  const all = (pattern, where = text) => [...where.matchAll(pattern)].map(([, found]) => found)
  const { scripts } = JSON.parse(readPage('package.json'))
  expect(all(/\b(KEYTURN_[A-Z0-9_]+)/g).filter((name) => !isSetting(name))).toEqual([])
  expect(
    all(/pnpm(?:@[\d.]+)? ((?:test|bench)[:\w]*)/g).filter((name) => !(name in scripts)),
  ).toEqual([])

  function leadsSomewhere(link) {
    const [file, anchor] = link.split('#')
    const path = file ? join(dirname(page), file) : page
    const anchors = () =>
      readPage(path)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        )
    return existsSync(join(ROOT, path)) && (!anchor || anchors().includes(anchor))
  }
  expect(all(/\]\((?!https:)(.*?)\)/g, prose).filter((link) => !leadsSomewhere(link))).toEqual([])
})
