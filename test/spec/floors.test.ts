import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { typeErrors } from '../support/compiler.ts'
import { readPage } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { ROOT, startProgram } from '../support/programs.ts'

test('the linter refuses an import that climbs and a cycle, and lets one go down', async () => {
  const climbs = {
    'server/src/platform/db/a.ts': '../../records/x.ts',
    'server/src/records/a.ts': '../features/x.ts',
    'server/src/features/accounts/a.ts': '../../ways-in/http/x.ts',
    'server/src/ways-in/a.ts': '../assembly/x.ts',
    'sdk/src/a.ts': './mocks/x.ts',
    'sdk/src/mocks/model/a.ts': '../handlers/x.ts',
  }
  const cycle = { 'sdk/src/b.ts': './c.ts', 'sdk/src/c.ts': './b.ts' }
  const cwd = tempFolder()
  cpSync(join(ROOT, 'biome.json'), join(cwd, 'biome.json'))
  for (const [path, target] of Object.entries({
    ...climbs,
    ...cycle,
    'server/src/ways-in/down.ts': '../platform/x.ts',
  })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), `import type { X } from '${target}'\n\nexport type Y = X\n`)
  }

  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome')
  const args = [biome, 'lint', '--vcs-enabled=false', '--reporter=github']
  const { stdout } = await startProgram(process.execPath, args, { cwd }).ended
  const refusedBy = (rule) =>
    [...stdout.matchAll(new RegExp(`${rule},file=(?:${cwd}/)?([^,]+)`, 'g'))]
      .map(([, path]) => path)
      .sort()
  expect(refusedBy('noRestrictedImports')).toEqual(Object.keys(climbs).sort())
  expect(refusedBy('noImportCycles')).toEqual(Object.keys(cycle))
})

test('only the gate starts a session', () => {
  const source = join(ROOT, 'server/src')
  const starters = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(
    (path) =>
      path.endsWith('.ts') &&
      /insert\((\w+\.)?sessions\)/.test(readFileSync(join(source, path), 'utf8')),
  )
  expect(starters).toEqual([join('features', 'sign-in', 'gate.ts')])
})

test('a new way into an account does not compile until every cause, the server and the mocks answer for it', () => {
  const list = 'openapi/runtime/access.ts'
  const overlay = {
    [list]: readPage(list).replace('const ACCESS = {', '$& badges: [ENDS],'),
  }
  const missing = [expect.stringContaining("Property 'badges' is missing")]
  const expected = {
    [list]: expect.arrayContaining([expect.stringContaining('[true]')]),
    'server/src/records/access.ts': expect.arrayContaining(missing),
    'sdk/src/mocks/model/access.ts': missing,
  }
  expect(typeErrors(overlay, Object.keys(expected))).toEqual(expected)
})
