import { createAuthClient } from '@keyturn/sdk'
import { AuthProvider } from '@keyturn/sdk/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'

interface Config {
  baseUrl: string
  transport: 'bearer' | 'cookie'
  mocks?: boolean
}

const { baseUrl, transport, mocks }: Config = await (await fetch('/config.json')).json()
const mock = mocks ? await (await import('./mocks.tsx')).startMocks(baseUrl) : undefined
const auth = createAuthClient({ baseUrl, transport })

// Try `await auth.getMe()` in the console.
Object.assign(window, { auth })

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <AuthProvider client={auth}>
      <App />
      <footer>{mock ?? <a href={`${baseUrl}/dev/mail`}>Open the development mailbox</a>}</footer>
    </AuthProvider>
  </StrictMode>,
)
