import { sweep } from '../../../server/src/assembly/upkeep.ts'
import { startGoogle, startOwnProvider } from '../../support/openid.ts'
import { startServer } from '../../support/server.ts'
import { APP_URL, type Backend } from './backend.ts'

export const realServer: Backend = {
  name: 'the server',
  async start(settings) {
    const google = settings.google ? await startGoogle() : undefined
    const acme = settings.acme ? await startOwnProvider('acme', 'example.com') : undefined
    const { rateLimit = 0, totp = true, emailCode = true } = settings
    const { passkeyRpId = new URL(APP_URL).hostname } = settings
    const server = await startServer({
      settings: {
        ...google?.settings,
        ...(acme && { ...acme.settings, KEYTURN_OIDC: 'acme', KEYTURN_OIDC_ACME_NAME: 'Acme SSO' }),
        KEYTURN_APP_URL: APP_URL,
        KEYTURN_TRUSTED_PROXIES: '127.0.0.1',
        KEYTURN_ACCESS_TTL_SECONDS: settings.accessTtlSeconds?.toString(),
        KEYTURN_REFRESH_TTL_SECONDS: settings.refreshTtlSeconds?.toString(),
        KEYTURN_REFRESH_GRACE_SECONDS: settings.refreshGraceSeconds?.toString(),
        KEYTURN_REQUIRE_VERIFIED_EMAIL: settings.requireVerifiedEmail?.toString(),
        KEYTURN_SESSION_MAX_AGE_SECONDS: settings.sessionMaxAgeSeconds?.toString(),
        KEYTURN_UNVERIFIED_CAN_INVITE: settings.unverifiedCanInvite?.toString(),
        KEYTURN_TOTP: String(totp),
        KEYTURN_EMAIL_CODE: String(emailCode),
        KEYTURN_PASSKEY_RP_ID: passkeyRpId ?? undefined,
        KEYTURN_ADMIN_SECOND_FACTOR: settings.adminSecondFactor?.toString(),
        KEYTURN_REGISTRATION: settings.registration,
        KEYTURN_TOKEN_CLAIMS: settings.tokenClaims?.join(),
        KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1',
        KEYTURN_RATE_LIMIT: String(rateLimit),
        KEYTURN_SESSION_RATE_LIMIT: settings.sessionRateLimit?.toString(),
      },
    })
    return {
      ...server,
      now: () => server.services.now().getTime(),
      sweep: () => sweep(server.services),
      async send(request) {
        const response = await fetch(request, { redirect: 'manual' })
        // The mocks mail at once, so the outbox is worked off before the test goes on.
        await server.mailbox()
        return response
      },
      async answerAtProvider(url, account) {
        const provider = [google, acme].find((each) => each && url.startsWith(`${each.issuer}/`))
        if (!provider) throw new Error(`No provider of this test is at ${url}`)
        return provider.answer(url, account && { ...account })
      },
    }
  },
}
