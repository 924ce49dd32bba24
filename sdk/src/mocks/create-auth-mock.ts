import { http } from 'msw'
import type { AuthMock } from './auth-mock.ts'
import { backendControls } from './controls/backend.ts'
import { codeControls } from './controls/codes.ts'
import { modelControls } from './controls/model.ts'
import { networkControls } from './controls/network.ts'
import { signInControls } from './controls/sign-in.ts'
import { createReceiver, healthyNetwork } from './network.ts'
import { respond } from './pipeline.ts'
import { anyPath } from './routes.ts'
import { type AuthMockOptions, readSettings } from './settings.ts'
import { createSigner } from './signer.ts'
import { createSlot, createStore } from './store.ts'
import { ensureWebCrypto } from './web-crypto.ts'

/** Makes a mock that shares nothing with any other. It throws a TypeError for a bad option or seed. */
export function createAuthMock(options: AuthMockOptions): AuthMock {
  ensureWebCrypto()
  const settings = readSettings(options)
  const { baseUrl } = settings
  const store = createStore(options, settings)
  const signer = createSigner(createSlot(options, 'key'))
  let current = healthyNetwork()
  const network = () => current
  const receive = createReceiver(baseUrl, network, (incoming) => respond(store, signer, incoming))

  return {
    handlers: [http.all(anyPath(baseUrl), ({ request, cookies }) => receive(request, cookies))],
    ...modelControls(store),
    ...codeControls(store),
    ...backendControls(store),
    ...networkControls(baseUrl, network),
    ...signInControls({ baseUrl, appUrl: options.appUrl, store, signer, network, receive }),
    reset() {
      store.reset()
      current = healthyNetwork()
    },
  }
}
