import * as oidc from 'openid-client'
import * as z from 'zod'
import { type Description, type SettingsOf, TIMEOUT_SECONDS } from '../description.ts'
import { ProviderFault } from '../failure.ts'

// Plain OAuth 2: there is no discovery and no ID token, so its API says who signed in.

const SERVER = {
  issuer: 'https://github.com/login/oauth',
  authorization_endpoint: 'https://github.com/login/oauth/authorize',
  token_endpoint: 'https://github.com/login/oauth/access_token',
}

const User = z.object({ id: z.int(), name: z.string().nullish() })
const Addresses = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
)

export const github = ({ clientId, clientSecret }: SettingsOf<'github'>): Description => ({
  async configure() {
    const config = new oidc.Configuration(SERVER, clientId, clientSecret)
    config.timeout = TIMEOUT_SECONDS
    config[oidc.customFetch] = fetchWithTrueStatus
    return config
  },
  parameters: { scope: 'user:email' },

  async readClaims({ access_token }, config) {
    async function get<Data>(path: string, schema: z.ZodType<Data>): Promise<Data> {
      const url = new URL(path, 'https://api.github.com')
      const response = await oidc.fetchProtectedResource(config, access_token, url, 'GET')
      const { data } = schema.safeParse(await response.json().catch(() => undefined))
      if (response.ok && data) return data
      throw new ProviderFault(`GitHub's ${path} gave no usable answer`, response.status)
    }

    const [user, addresses] = await Promise.all([
      get('/user', User),
      get('/user/emails', Addresses),
    ])
    const verified = addresses.filter((address) => address.verified)
    const { email } = verified.find((address) => address.primary) ?? verified[0] ?? {}
    // The login can be changed, and then taken by someone else.
    return { sub: String(user.id), email, name: user.name }
  },
})

/** GitHub refuses a code with status 200, where openid-client would not look for the reason. */
const fetchWithTrueStatus: oidc.CustomFetch = async (url, init) => {
  const response = await fetch(url, init as RequestInit)
  if (url !== SERVER.token_endpoint) return response
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined)
  return Object(body).error ? Response.json(body, { status: 400 }) : response
}
