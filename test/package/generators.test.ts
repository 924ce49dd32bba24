import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { examples } from '../../openapi/generated/examples.ts'
import { tempFolder } from '../support/files.ts'
import { PASSWORD, rawApi, send, toRequest } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { succeed } from '../support/programs.ts'
import { projectWith, writeFiles } from './project.ts'

const capitalized = (name) => name[0].toUpperCase() + name.slice(1)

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

test('the validators that orval and hey-api generate accept what the server does', async () => {
  const cwd = await projectWith(
    'orval@8.48.0',
    '@hey-api/openapi-ts@0.99.0',
    'typescript@5',
    'zod@4',
  )
  const server = await startInstance('dev', { cwd: tempFolder() })
  writeFiles(cwd, { 'openapi.json': await (await fetch(`${server.url}/openapi.json`)).text() })
  const run = (line) => succeed('npx', ['--no', '--', ...line.split(' ')], { cwd })
  await run('orval --input openapi.json --output orval.ts --client zod')
  await run('openapi-ts --input ./openapi.json --output hey --plugins zod')
  await run('tsc --strict --skipLibCheck --module nodenext --outDir out orval.ts hey/zod.gen.ts')
  const answers = await realAnswers(server)

  for (const [file, prefix] of [
    ['orval.js', ''],
    ['hey/zod.gen.js', 'z'],
  ]) {
    const generated = await import(pathToFileURL(join(cwd, 'out', file)).href)
    const schemaOf = (id, part) => generated[`${prefix}${capitalized(id)}${part}`]
    const accepts = (email) =>
      schemaOf('register', 'Body').safeParse({ email, password: PASSWORD, name: 'Zoë 😀' }).success
    expect(['ana@example.com', '用户@例子.广告', 'ana@'].map(accepts)).toEqual([true, true, false])

    const outputs = Object.entries(examples).flatMap(([id, { output }]) =>
      output ? [[id, output]] : [],
    )
    for (const [id, output] of [...outputs, ...Object.entries(answers)]) {
      expect(schemaOf(id, 'Response').safeParse(output).error, `${file}: ${id}`).toBeUndefined()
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
