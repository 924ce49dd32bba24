// Builds each package whose sources have changed. It needs no pnpm, because npm runs it too when
// Keyturn is installed from git.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const tsdown = fileURLToPath(import.meta.resolve('tsdown/run'))

for (const name of ['sdk', 'server']) {
  const folder = join(root, name)
  const sources = ['src', '../openapi/runtime', '../openapi/generated'].flatMap((part) =>
    readdirSync(join(folder, part), { recursive: true })
      .filter((file) => /(?<!\.test)\.(ts|json)$/.test(file))
      .map((file) => join(part, file)),
  )
  const hash = createHash('sha256')
  for (const file of [...sources.sort(), 'package.json', 'tsdown.config.ts']) {
    hash.update(file).update(readFileSync(join(folder, file)))
  }

  const fingerprint = hash.digest('hex')
  const stamp = join(folder, 'dist', '.built-from')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) continue
  console.error(`Building ${name}`)
  execFileSync(process.execPath, [tsdown, '--log-level', 'error'], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  })
  writeFileSync(stamp, fingerprint)
}
