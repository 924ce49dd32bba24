// Builds each package whose sources have changed. It needs no pnpm, because npm runs it too when
// Keyturn is installed from git.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const tsdown = fileURLToPath(import.meta.resolve('tsdown/run'))

const SHARED = ['src', '../openapi/runtime', '../openapi/generated']

/** What each folder is built from. The root's manifest names the libraries that the console bundles. */
const BUILDS = {
  sdk: { parts: SHARED, manifest: 'package.json' },
  server: { parts: SHARED, manifest: 'package.json' },
  'server/console': { parts: ['src', 'styles', '../../sdk/src'], manifest: '../../package.json' },
}

for (const [name, { parts, manifest }] of Object.entries(BUILDS)) {
  const folder = join(root, name)
  const sources = parts.flatMap((part) =>
    readdirSync(join(folder, part), { recursive: true })
      .filter((file) => /(?<!\.test)\.(tsx?|json|css)$/.test(file))
      .map((file) => join(part, file)),
  )
  const hash = createHash('sha256')
  for (const file of [...sources.sort(), manifest, 'tsdown.config.ts']) {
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
