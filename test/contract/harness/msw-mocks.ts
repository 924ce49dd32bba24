import { createAuthMock } from '@keyturn/sdk/mocks'
import { getResponse } from 'msw'
import { toProviderCode } from '../../../sdk/src/mocks/provider-account.ts'
import { APP_URL, type Backend } from './backend.ts'

const url = 'http://localhost:3000'

export const mswMocks: Backend = {
  name: 'the mocks',
  async start({ google = false, acme, ...settings }) {
    const mock = createAuthMock({
      baseUrl: url,
      appUrl: APP_URL,
      allowedOrigins: [],
      google,
      webhookAllowedHosts: ['127.0.0.1'],
      providers: acme ? [{ id: 'acme', name: 'Acme SSO', domains: ['example.com'] }] : [],
      ...settings,
    })
    let offsetMs = 0
    return {
      url,
      // `setupServer` would take over the `fetch` that reaches the server, and merge all cookie jars.
      async send(request) {
        const response = await getResponse(mock.handlers, request)
        if (!response) throw new Error(`No handler for ${request.method} ${request.url}`)
        return response
      },
      now: () => Date.now() + offsetMs,
      advanceClock(ms) {
        offsetMs += ms
        mock.advanceClock(ms)
      },
      mailbox: async () => mock.mailbox(),
      grantRole: async (email, role) => mock.grantRole(email, role),
      addServiceKey: async (terms) => mock.addServiceKey(terms),
      revokeServiceKey: async (key) => mock.revokeServiceKey(key),
      deliver: () => mock.deliverWebhooks((request) => fetch(request, { redirect: 'manual' })),
      async answerAtProvider(location, account) {
        const callback = new URL(location)
        if (account) callback.searchParams.set('code', toProviderCode(account))
        else callback.searchParams.set('error', 'access_denied')
        return callback.href
      },
      async reset() {
        offsetMs = 0
        mock.reset()
      },
    }
  },
}
