import { createAuthClient } from '@keyturn/sdk'
import { createTabStorage } from './tab-storage.ts'

/** The script is console/assets/console.js, under whatever path Keyturn is reached by. */
const baseUrl = import.meta.url.replace(/\/console\/assets\/[^/]+$/, '')

export const consoleUrl = new URL(`${baseUrl}/console`)
export const tabStorage = createTabStorage(`keyturn:console:${baseUrl}`)

// Not the cookie transport, whose one cookie may hold the session of an app.
export const auth = createAuthClient({ baseUrl, transport: 'bearer', storage: tabStorage })
