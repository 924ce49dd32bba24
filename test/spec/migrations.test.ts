import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/files.ts'
import { ROOT, succeed } from '../support/programs.ts'

test('the migrations lead to the drizzle schema; if not, run `pnpm -C server exec drizzle-kit generate`', async () => {
  const [server, cwd] = [join(ROOT, 'server'), tempFolder()]
  cpSync(join(server, 'migrations'), join(cwd, 'migrations'), { recursive: true })
  const options = [
    '--dialect=mysql',
    `--schema=${join(server, 'src/platform/db/schema.ts')}`,
    '--out=migrations',
  ]
  const output = await succeed(
    process.execPath,
    [join(server, 'node_modules/drizzle-kit/bin.cjs'), 'generate', ...options],
    { cwd },
  )
  expect(output).toContain('No schema changes')
  expect(readdirSync(join(cwd, 'migrations'))).toEqual(readdirSync(join(server, 'migrations')))
})
