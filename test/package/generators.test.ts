import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { examples } from '../../openapi/generated/examples.ts'
import { operations } from '../../openapi/generated/operations.ts'
import { tempFolder } from '../support/files.ts'
import { PASSWORD, rawApi, send, toRequest } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { succeed } from '../support/programs.ts'
import { projectWith, writeFiles } from './project.ts'

/** What a running server answers to a user, whose profile is as full as one can be. */
async function realAnswers(server) {
  const { call, register } = rawApi(server)
  const registered = await register('josé@bücher.example', { organization_name: 'Bücher 😀' })
  const token = registered.body.tokens.access_token
  const get = async (path) => (await call(path, undefined, { token })).body
  return {
    register: registered.body,
    getMe: await get('auth/me'),
    listSessions: await get('auth/sessions'),
    listOrganizations: await get('organizations'),
    getJwks: (await send(`${server.url}/.well-known/jwks.json`)).body,
  }
}

// The earlier two write their regular expressions without the Unicode flag.
test.each([
  ['orval@7.13.2', '@hey-api/openapi-ts@0.85.2'],
  ['orval@8.48.0', '@hey-api/openapi-ts@0.99.0'],
])('the validators that %s and %s generate accept what the server does', async (...generators) => {
  const cwd = await projectWith(...generators, 'typescript@5', 'zod@4')
  const server = await startInstance('dev', { cwd: tempFolder() })
  writeFiles(cwd, { 'openapi.json': await (await fetch(`${server.url}/openapi.json`)).text() })
  const run = (line) => succeed('npx', ['--no', '--', ...line.split(' ')], { cwd })
  await run('orval --input openapi.json --output orval.ts --client zod')
  await run('openapi-ts --input ./openapi.json --output hey --plugins zod')
  await run('tsc --strict --skipLibCheck --module nodenext --outDir out orval.ts hey/zod.gen.ts')
  const answers = await realAnswers(server)

  for (const file of ['orval.js', 'hey/zod.gen.js']) {
    const generated = await import(pathToFileURL(join(cwd, 'out', file)).href)
    const schemaOf = (id, part) =>
      Object.entries(generated).find(([name]) => RegExp(`^z?${id}${part}$`, 'i').test(name))?.[1]
    const body = schemaOf('register', 'Body') ?? schemaOf('register', 'Data').shape.body
    const accepts = (email) => body.safeParse({ email, password: PASSWORD, name: 'Zoë 😀' }).success
    expect(['ana@example.com', '用户@例子.广告', 'ana@'].map(accepts)).toEqual([true, true, false])

    const outputs = Object.entries(examples).flatMap(([id, { output }]) =>
      output ? [[id, output]] : [],
    )
    for (const [id, output] of [...outputs, ...Object.entries(answers)]) {
      const schema = schemaOf(id, 'Response')
      // orval 7 makes a validator only for a 200.
      if (!schema && operations[id].status !== 200) continue
      expect(schema?.safeParse(output), `${file}: ${id}`).toMatchObject({ success: true })
    }
  }
})

test('an RFC 9068 validator that is given only the issuer accepts an access token', async () => {
  const cwd = await projectWith('oauth4webapi@3')
  const oauth = await import(
    pathToFileURL(join(cwd, 'node_modules/oauth4webapi/build/index.js')).href
  )
  const server = await startInstance('dev', { cwd: tempFolder() })
  const { id, access_token } = await rawApi(server).signUp()
  const request = toRequest('http://localhost/orders', undefined, { token: access_token })
  const [issuer, onLoopback] = [new URL(server.url), { [oauth.allowInsecureRequests]: true }]

  for (const algorithm of ['oidc', 'oauth2']) {
    const response = await oauth.discoveryRequest(issuer, { algorithm, ...onLoopback })
    const metadata = await oauth.processDiscoveryResponse(issuer, response)
    const claims = await oauth.validateJwtAccessToken(metadata, request, 'keyturn', onLoopback)
    expect(claims.sub).toBe(id)
  }
})
