import { expect, test } from 'vitest'
import { readPage } from '../support/docs.ts'
import { tempFolder } from '../support/files.ts'
import { rawApi, send } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { PROFILES } from '../support/profiles.ts'
import { succeed } from '../support/programs.ts'

/** Debian's own, which python3-jwt is installed for. */
const PYTHON = '/usr/bin/python3'

/** Runs a script that finds its input in `given`, and resolves to what it leaves in `result`. */
async function python(script, given, env = {}) {
  const whole = `import json, sys\ngiven = json.load(sys.stdin)\n${script}\nprint(json.dumps(result))`
  const options = { input: JSON.stringify(given), env: { no_proxy: '*', PYTHONUTF8: '1', ...env } }
  return JSON.parse(await succeed(PYTHON, ['-W', 'error::FutureWarning', '-c', whole], options))
}

test("the manual's PyJWT example accepts an access token, and nothing else", async () => {
  const server = await startInstance('dev', { cwd: tempFolder() })
  const [ada, bo] = [await rawApi(server).signUp(), await rawApi(server).signUp('bo@example.com')]
  const forged = ada.access_token.split('.').with(1, bo.access_token.split('.')[1]).join('.')
  const [, example] = /^```python\n(.*?)^```/ms.exec(readPage('docs/integrating.md'))
  const script = `${example}
def outcome(token):
    try:
        return verify(token)["sub"]
    except jwt.PyJWTError:
        return "refused"
result = [outcome(token) for token in given]`

  const tokens = [ada.access_token, forged, ada.refresh_token]
  const outcomes = await python(script, tokens, { KEYTURN_PUBLIC_URL: server.url })
  expect(outcomes).toEqual([ada.id, 'refused', 'refused'])
})

test("Python's re reads every published pattern as JavaScript does", async () => {
  const { url } = await startInstance('dev', { cwd: tempFolder() })
  const found = new Set()
  for (const name of ['openapi', ...PROFILES.map((profile) => `openapi/${profile}`)]) {
    JSON.stringify((await send(`${url}/${name}.json`)).body, (key, value) => {
      if (key === 'pattern') found.add(value)
      return value
    })
  }
  const patterns = [...found]
  const texts = [
    ...['ana@example.com', ' josé@bücher.example ', '用户@例子.广告', 'ana@', 'a b@example.com'],
    ...['Zoë 😀', 'support', 'a'.repeat(43), '', ' ', 'a\u0000b', 'a\nb'],
  ]
  const script = `import re
result = [[text for text in given["texts"] if re.search(pattern, text)] for pattern in given["patterns"]]`

  const matches = await python(script, { patterns, texts })
  expect(matches).toEqual(
    patterns.map((pattern) => texts.filter((text) => new RegExp(pattern, 'u').test(text))),
  )
  expect(matches).toContainEqual(texts.slice(0, 3))
})
