import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readPage } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { ROOT, succeed } from '../support/programs.ts'

/** The tarball that `pnpm pack` makes of a package. */
export async function pack(name: 'server' | 'sdk'): Promise<string> {
  const folder = tempFolder()
  const pnpm = process.env.npm_execpath
  if (!pnpm) throw new Error('Run this through `pnpm test:package`.')
  await succeed(process.execPath, [pnpm, 'pack', '--pack-destination', folder], {
    cwd: join(ROOT, name),
  })
  return join(folder, ...readdirSync(folder))
}

/** A user's project outside the checkout, after `npm install` with these arguments. */
export async function projectWith(...installed: string[]): Promise<string> {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }')
  await succeed('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...installed], {
    cwd,
  })
  return cwd
}

export function writeFiles(cwd: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
}

/** The packages of the `npm install` in docs/testing.md that names this one. */
export function installedWith(name: string): string[] {
  const lists = readPage('docs/testing.md').match(/(?<=^npm install --save-dev ).*/gm) ?? []
  const list = lists.find((line) => line.includes(name))
  if (!list) throw new Error(`docs/testing.md does not install ${name}.`)
  return list.split(' ')
}
