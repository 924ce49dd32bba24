import { readdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { type Document, type ErrorCatalog, loadDocument, loadErrorCatalog } from './document.ts'
import { emitErrorCatalog, emitErrorReference } from './emit/errors.ts'
import { emitEvents } from './emit/events.ts'
import { emitExamples } from './emit/examples.ts'
import { emitRoutes } from './emit/routes.ts'
import { emitSdk } from './emit/sdk.ts'
import { emitOperations, emitSchemas } from './emit/validators.ts'
import { type Operation, readOperations } from './operations.ts'
import { publish } from './publish.ts'

/** File contents by path. */
export type Files = Record<string, string>

const NOTICE = 'Generated from openapi/ by `pnpm generate`. Do not edit.'

/** Everything that the spec in `specDir` generates, by path from the repository's root. */
export async function generate(specDir: string): Promise<Files> {
  const catalog = await loadErrorCatalog(join(specDir, 'errors.yaml'))
  const document = await loadDocument(join(specDir, 'openapi.yaml'))
  const operations = readOperations(document, catalog)
  const published = publish(document, operations, catalog)

  const files = {
    // One copy, which the server and the mocks each bundle.
    ...within('openapi/generated', {
      'errors.ts': emitErrorCatalog(catalog),
      'events.ts': emitEvents(document),
      'examples.ts': emitExamples(document, operations),
      ...validators(document, operations, '../runtime'),
    }),
    ...within(
      'server/src/generated',
      served(published, operations, '#openapi/generated/operations.ts'),
    ),
    ...within('sdk/src/generated', await emitSdk(published, operations)),
    ...(await generateProfiles(join(specDir, 'profiles'), catalog)),
    'docs/errors.md': emitErrorReference(catalog, operations),
  }
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, mark(path, text)]))
}

async function generateProfiles(folder: string, catalog: ErrorCatalog): Promise<Files> {
  const files: Files = {}
  for (const name of (await readdir(folder)).filter((name) => name.endsWith('.yaml'))) {
    const document = await loadDocument(join(folder, name))
    const operations = readOperations(document, catalog)
    const own = {
      ...validators(document, operations, '#openapi/runtime'),
      ...served(publish(document, operations, catalog), operations, './operations.ts'),
    }
    Object.assign(files, within(`server/src/generated/profiles/${basename(name, '.yaml')}`, own))
  }
  return files
}

function validators(document: Document, operations: Operation[], runtime: string): Files {
  return {
    'schemas.ts': emitSchemas(document, runtime),
    'operations.ts': emitOperations(operations, runtime),
  }
}

function served(published: Document, operations: Operation[], table: string): Files {
  return {
    'routes.ts': emitRoutes(operations, table),
    'openapi.json': `${JSON.stringify(published, null, 2)}\n`,
  }
}

function within(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  )
}

function mark(path: string, text: string): string {
  if (path.endsWith('.ts')) return `// ${NOTICE}\n${text}`
  return path.endsWith('.md') ? `<!-- ${NOTICE} -->\n${text}` : text
}
