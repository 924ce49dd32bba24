import * as sdk from '@keyturn/sdk'
import { createAuthMock } from '@keyturn/sdk/mocks'
import * as query from '@tanstack/react-query'
import axios from 'axios'
import { transformSync } from 'esbuild'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ada, bo } from '../sdk/harness.ts'
import { codeBlocks } from '../support/docs.ts'

const baseUrl = 'https://auth.example.com'
const API = 'https://api.example.com'

/** Runs a block of docs/recipes.md with these for its imports, and gives its exports. */
function runRecipe(file: string, packages: object, auth?: sdk.AuthClient) {
  const source = codeBlocks('docs/recipes.md').find(({ name }) => name === file).code
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' })
  const module = { exports: {} }
  new Function('module', 'require', 'auth', `{${code}}`)(module, (name) => packages[name], auth)
  return module.exports
}

async function start(...handlers) {
  const mock = createAuthMock({ baseUrl, users: [ada, bo] })
  const server = setupServer(...mock.handlers, ...handlers)
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const auth = sdk.createAuthClient({ baseUrl, apiOrigins: [API] })
  await auth.login(ada)
  return { mock, auth }
}

test("TanStack Query keeps its cache through a refresh, and shows nobody another's answers", async () => {
  const { auth } = await start()
  const { queryClient, meQuery } = runRecipe(
    'query-client.ts',
    { '@tanstack/react-query': query },
    auth,
  )
  const cached = () => queryClient.getQueryData(meQuery.queryKey)?.email
  await queryClient.fetchQuery(meQuery)
  await auth.refresh()
  expect(cached()).toBe(ada.email)

  await auth.login(bo)
  await vi.waitUntil(() => cached() === undefined)
  expect((await queryClient.fetchQuery(meQuery)).email).toBe(bo.email)
  await auth.logout()
  await expect(queryClient.fetchQuery(meQuery)).rejects.toMatchObject({ code: 'NOT_AUTHENTICATED' })
})

test('axios sends the token, and its body again after a refresh', async () => {
  const tokens = []
  const orders = http.post(`${API}/orders`, async ({ request }) => {
    tokens.push(request.headers.get('authorization'))
    return HttpResponse.json(await request.json(), { status: tokens.length === 1 ? 401 : 201 })
  })
  const { auth } = await start(orders)
  const first = await auth.getAccessToken()
  const { api } = runRecipe('axios-client.ts', { axios }, auth)
  expect(await api.post('/orders', { item: 1 })).toMatchObject({ status: 201, data: { item: 1 } })
  expect(tokens).toEqual([`Bearer ${first}`, `Bearer ${await auth.getAccessToken()}`])
})

test("a session in Expo's SecureStore outlives a restart, and goes at a logout", async () => {
  await start()
  const items = new Map()
  function checked(key) {
    if (!/^[\w.-]+$/.test(key)) throw new Error('Invalid key provided to SecureStore.')
    return key
  }
  const store = {
    getItemAsync: async (key) => items.get(checked(key)) ?? null,
    setItemAsync: async (key, value) => void items.set(checked(key), value),
    deleteItemAsync: async (key) => void items.delete(checked(key)),
  }
  const launch = () =>
    runRecipe('expo-auth.ts', { '@keyturn/sdk': sdk, 'expo-secure-store': store }).auth
  await launch().login(bo)
  expect((await launch().getMe()).data.email).toBe(bo.email)
  expect([(await launch().logout()).error, items.size]).toEqual([undefined, 0])
})
