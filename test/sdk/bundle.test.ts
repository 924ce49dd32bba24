import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

test('the main entry, with openapi-fetch and nothing else, is at most 12 kB gzipped', async ({
  annotate,
}) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export * from '@keyturn/sdk'", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length
  await annotate(`${bytes} bytes`)
  expect(bytes).toBeLessThanOrEqual(12_000)
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  )
  expect(packages).toEqual(['openapi-fetch'])
})
