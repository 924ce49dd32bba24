import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** The main entry as an app's bundler would ship it. */
async function bundle(external: string[]) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export * from '@keyturn/sdk'", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    write: false,
    metafile: true,
  })
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  )
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, packages }
}

// The budget is 10 kB for the whole, and the whole misses it. This only keeps it from growing.
test('the main entry, which brings in openapi-fetch alone, stays under 13.5 kB gzipped', async ({
  annotate,
}) => {
  const [whole, own] = [await bundle([]), await bundle(['openapi-fetch'])]
  await annotate(`${whole.bytes} bytes, and ${own.bytes} without openapi-fetch`)
  expect(whole.packages).toEqual(['openapi-fetch'])
  expect(whole.bytes).toBeLessThan(13_500)
})
