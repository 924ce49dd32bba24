import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { codeBlocks } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { rawApi, send } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { ROOT, startProgram } from '../support/programs.ts'

test.each(['express', 'fastify', 'hono'])("the manual's %s example serves", async (host) => {
  const { code } = codeBlocks('docs/integrating.md').find(({ code }) => code.includes(`'${host}'`))
  const onEmbedded = code.replace('createKeyturn()', 'createKeyturn({ development: true })')
  // Under test/, where the example finds its packages.
  mkdirSync(join(ROOT, 'test/.tmp'), { recursive: true })
  const cwd = tempFolder(join(ROOT, 'test/.tmp'))
  writeFileSync(join(cwd, 'app.mjs'), transformSync(onEmbedded, { loader: 'ts' }).code)

  const PORT = String(await freePort())
  const url = `http://127.0.0.1:${PORT}/keyturn`
  const env = { PORT, HOST: '127.0.0.1', KEYTURN_PUBLIC_URL: url }
  const program = startProgram(process.execPath, ['app.mjs'], { cwd, env })
  onTestFinished(async () => void (await program.kill()))
  const readiness = () =>
    send(`${url}/readyz`).then(
      ({ status }) => status,
      () => program.output.stderr,
    )
  await expect.poll(readiness, { timeout: 100_000 }).toBe(200)

  const api = rawApi({ url })
  expect((await api.getMe((await api.signUp()).access_token)).body.email).toBe('ada@example.com')
})
