import type { KeyObject } from 'node:crypto'
import * as z from 'zod'
import { BUILT_IN_PROVIDERS, type BuiltInProvider } from '#openapi/runtime/providers.ts'
import { settings } from './settings.ts'
import { domain, issuerUrl, list, oneOf, shownName } from './values.ts'

type Given = Record<string, string | undefined>

const required = z.string('is required')

/** The settings of each provider in KEYTURN_OIDC, after its prefix. */
const ownProvider = z.object({
  ISSUER: required
    .pipe(issuerUrl)
    .refine(
      (url) => !url.includes('/.well-known/'),
      'must be the issuer itself, without /.well-known/…',
    ),
  CLIENT_ID: required,
  CLIENT_SECRET: required,
  NAME: shownName.optional(),
  DOMAINS: list(domain).prefault(''),
  AUTH_METHOD: oneOf('client_secret_basic', 'client_secret_post').optional(),
})

const SUFFIXES = Object.keys(ownProvider.shape)
const OWN_SETTING = new RegExp(
  `^KEYTURN_OIDC_[A-Z\\d_]+_(${SUFFIXES.join('|')}|CLIENT_SECRET_FILE)$`,
)

export const isOwnProviderSetting = (name: string) => OWN_SETTING.test(name)

const prefixOf = (id: string) => `KEYTURN_OIDC_${id.toUpperCase().replaceAll('-', '_')}_`

/** A built-in provider is on once all of these are set. */
const NEEDED = {
  google: ['GOOGLE_CLIENT_ID', 'GOOGLE_CLIENT_SECRET'],
  github: ['KEYTURN_GITHUB_CLIENT_ID', 'KEYTURN_GITHUB_CLIENT_SECRET'],
  microsoft: ['KEYTURN_MICROSOFT_CLIENT_ID', 'KEYTURN_MICROSOFT_CLIENT_SECRET'],
  apple: [
    'KEYTURN_APPLE_CLIENT_ID',
    'KEYTURN_APPLE_TEAM_ID',
    'KEYTURN_APPLE_KEY_ID',
    'KEYTURN_APPLE_PRIVATE_KEY',
  ],
} satisfies Record<BuiltInProvider, (keyof typeof settings.shape)[]>

interface Client {
  id: string
  name: string
  clientId: string
  clientSecret: string
}

export type ProviderSettings =
  | ({ kind: 'google'; issuer: string } & Client)
  | ({ kind: 'github' } & Client)
  | ({ kind: 'microsoft'; tenant: string } & Client)
  | ({ kind: 'apple'; teamId: string; keyId: string; privateKey: KeyObject } & Omit<
      Client,
      'clientSecret'
    >)
  | ({ kind: 'openid'; issuer: string; domains: string[]; authMethod: string | undefined } & Client)

export function* readBuiltInProviders(env: z.output<typeof settings>): Iterable<ProviderSettings> {
  const named = <Id extends BuiltInProvider>(id: Id) => ({
    kind: id,
    id,
    name: BUILT_IN_PROVIDERS[id],
  })
  function clientOf(prefix: 'GOOGLE' | 'KEYTURN_GITHUB' | 'KEYTURN_MICROSOFT') {
    const [clientId, clientSecret] = [env[`${prefix}_CLIENT_ID`], env[`${prefix}_CLIENT_SECRET`]]
    return clientId && clientSecret ? { clientId, clientSecret } : undefined
  }

  const google = clientOf('GOOGLE')
  if (google) yield { ...named('google'), ...google, issuer: env.GOOGLE_ISSUER }
  const github = clientOf('KEYTURN_GITHUB')
  if (github) yield { ...named('github'), ...github }
  const microsoft = clientOf('KEYTURN_MICROSOFT')
  if (microsoft) yield { ...named('microsoft'), ...microsoft, tenant: env.KEYTURN_MICROSOFT_TENANT }

  const { KEYTURN_APPLE_CLIENT_ID: clientId, KEYTURN_APPLE_TEAM_ID: teamId } = env
  const { KEYTURN_APPLE_KEY_ID: keyId, KEYTURN_APPLE_PRIVATE_KEY: privateKey } = env
  if (clientId && teamId && keyId && privateKey) {
    yield { ...named('apple'), clientId, teamId, keyId, privateKey }
  }
}

/** Names what a half-configured provider lacks. */
export function* findMissingSettings(given: Given): Iterable<string> {
  for (const names of Object.values(NEEDED)) {
    const present = names.find((name) => given[name])
    for (const name of names)
      if (present && !given[name]) yield `${name} is required with ${present}`
  }
}

export function readOwnProviders(given: Given) {
  const ids = [...new Set(settings.shape.KEYTURN_OIDC.safeParse(given.KEYTURN_OIDC).data)]
  const providers: ProviderSettings[] = []
  const faults: string[] = []

  for (const id of ids) {
    const prefix = prefixOf(id)
    const values = Object.fromEntries(SUFFIXES.map((suffix) => [suffix, given[prefix + suffix]]))
    const { data, error } = ownProvider.safeParse(values)
    if (error) {
      faults.push(
        ...error.issues.map(({ path, message }) => `${prefix}${String(path[0])} ${message}`),
      )
      continue
    }
    providers.push({
      kind: 'openid',
      id,
      name: data.NAME ?? id,
      issuer: data.ISSUER,
      clientId: data.CLIENT_ID,
      clientSecret: data.CLIENT_SECRET,
      domains: data.DOMAINS,
      authMethod: data.AUTH_METHOD,
    })
  }

  const warnings = Object.keys(given)
    .filter(
      (name) => isOwnProviderSetting(name) && !ids.some((id) => name.startsWith(prefixOf(id))),
    )
    .map((name) => `${name} has no effect, because KEYTURN_OIDC does not list its provider.`)
  return { providers, faults, warnings }
}
