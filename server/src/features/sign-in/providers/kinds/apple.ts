import { SignJWT } from 'jose'
import * as oidc from 'openid-client'
import * as z from 'zod'
import { type Description, discover, type SettingsOf } from '../description.ts'

const ISSUER = 'https://appleid.apple.com'

const User = z.object({ name: z.object({ firstName: z.string(), lastName: z.string() }).partial() })

export function apple({ clientId, teamId, keyId, privateKey }: SettingsOf<'apple'>): Description {
  /** Apple hands out no secret. A client signs one for itself. */
  const authenticate: oidc.ClientAuth = async (...request) => {
    const secret = await new SignJWT({ iss: teamId, sub: clientId, aud: ISSUER })
      .setProtectedHeader({ alg: 'ES256', kid: keyId })
      .setIssuedAt()
      .setExpirationTime('5 minutes')
      .sign(privateKey)
    return oidc.ClientSecretPost(secret)(...request)
  }

  return {
    configure: () => discover(ISSUER, clientId, authenticate),
    // With a name or an address among the scopes, it answers only by POST.
    parameters: { scope: 'openid name email', response_mode: 'form_post' },
    lacksPkce: true,
    readClaims(tokens, _, { user }) {
      const { firstName, lastName } = nameIn(user)
      return { ...tokens.claims(), given_name: firstName, family_name: lastName }
    },
  }
}

/** `user` comes only the first time, and nobody has signed it, so its address is passed over. */
export function nameIn(user = ''): z.output<typeof User>['name'] {
  try {
    return User.parse(JSON.parse(user)).name
  } catch {
    return {}
  }
}
