import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, succeed } from './programs.ts'

export const readPage = (path: string) => readFileSync(join(ROOT, path), 'utf8')

/** The code of a page. A block that begins with `// name.tsx` is a file of that name. */
function allBlocks(path: string) {
  return [...readPage(path).matchAll(/^```([jt]s)x?\n(.*?)^```/gms)].map(([, kind, code = '']) => {
    const name = /^\/\/ ([\w./+-]+\.c?[jt]sx?)\n/.exec(code)?.[1]
    return { name, code, needsProject: kind === 'js' || Boolean(name?.includes('/')) }
  })
}

/** The TypeScript of a page that compiles against the checkout's own packages. */
export const codeBlocks = (path: string) => allBlocks(path).filter((block) => !block.needsProject)

/** The rest, by file name: JavaScript, and files in a folder. test/package makes their projects. */
export function projectFiles(path: string): Record<string, string> {
  const blocks = allBlocks(path).filter((block) => block.needsProject)
  return Object.fromEntries(blocks.map(({ name, code }) => [name, code]))
}

/** Writes the files of docs/testing.md and docs/backends.md into a project, runs its Vitest, and counts the results. */
export async function runTestingGuide(project: string, vitest: string) {
  const files = new Map<string, string>()
  for (const { name, code } of ['docs/testing.md', 'docs/backends.md'].flatMap(codeBlocks)) {
    if (name) files.set(name, (files.get(name) ?? '') + code)
  }
  for (const [name, code] of files) writeFileSync(join(project, name), code)
  await succeed(
    process.execPath,
    [vitest, 'run', '--reporter=default', '--reporter=json', '--outputFile=report.json'],
    { cwd: project },
  )
  const { numPassedTests } = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8'))
  return {
    passed: numPassedTests,
    written: [...files.values()].join('').match(/^test\(/gm)?.length,
  }
}
