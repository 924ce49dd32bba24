import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Rolldown } from 'tsdown'

/** In the order of the cascade. */
const STYLES = [
  'base',
  'controls',
  'forms',
  'layout',
  'content',
  'values',
  'tables',
  'states',
  'overlays',
]

const locate = (specifier: string) => fileURLToPath(import.meta.resolve(specifier))
const FONT = locate('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')

/** The name and licence of each package that one of these files is from. */
function licencesOf(files: string[]): string {
  const folders = files.flatMap(
    (file) => file.match(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/) ?? [],
  )
  const notices = [...new Set(folders)].map((folder) => {
    const read = (file: string) => readFileSync(join(folder, file), 'utf8')
    const { name, version, license } = JSON.parse(read('package.json'))
    const texts = readdirSync(folder).filter((file) => /^(un)?licen[cs]e/i.test(file))
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n')
  })
  return [...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)
}

const otherFiles: Rolldown.Plugin = {
  name: 'other-files',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : [],
    )
    const files = {
      'console.css': STYLES.map((name) => readFileSync(`styles/${name}.css`, 'utf8')).join('\n'),
      'inter.woff2': readFileSync(FONT),
      'licenses.txt': licencesOf([...modules, FONT]),
    }
    for (const [fileName, source] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source })
    }
  },
}

export default defineConfig({
  entry: { console: 'src/main.tsx' },
  platform: 'browser',
  target: 'es2023',
  deps: { alwaysBundle: () => true, onlyBundle: false },
  // In a workspace the SDK has a React of its own, and a page must have only one.
  alias: { react: dirname(locate('react')) },
  env: { NODE_ENV: 'production' },
  banner: '/*! The licences of the bundled libraries are in licenses.txt, beside this file. */',
  plugins: [otherFiles],
  minify: true,
  dts: false,
  report: false,
  checks: { pluginTimings: false },
})
