import type { Input, Result, Schemas } from '@keyturn/sdk'
import { createAdminClient } from '@keyturn/sdk/admin'
import type { ProviderAccount } from '@keyturn/sdk/mocks'
import { newestToken, PASSWORD } from '../../support/http.ts'
import type { Backend, Settings } from './backend.ts'
import { createDevice, type Device, type DeviceOptions } from './device.ts'
import { type Exchange, tapWire } from './wire.ts'

export { DAY_MS, HOUR_MS, MINUTE_MS, NEW_PASSWORD, PASSWORD } from '../../support/http.ts'

export const UNKNOWN_ID = '019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50'

export type Stage = Awaited<ReturnType<typeof setStage>>
export type Start = (settings?: Settings) => Promise<Stage>
export type Person = Awaited<ReturnType<Stage['signUp']>>

/** The data of a call that must succeed. */
export async function ok<Data>(call: Promise<Result<Data>>): Promise<Data> {
  const { data, error } = await call
  if (error) throw new Error(`${error.code}: ${error.detail}`)
  return data as Data
}

/** The error code of a call, or "ok". */
export async function codeOf(call: Promise<Result<unknown> | Exchange>): Promise<string> {
  const outcome = await call
  return 'code' in outcome ? outcome.code : (outcome.error?.code ?? 'ok')
}

/** A fresh Keyturn, and the steps that many tests begin with. All of them go through the API. */
export async function setStage(
  backend: Backend,
  settings: Settings,
  observe: (exchange: Exchange) => void,
) {
  const keyturn = await backend.start(settings)
  const send = tapWire(keyturn.send, observe)
  const device = (options?: DeviceOptions) => createDevice(keyturn.url, send, options)

  /** Registers `name`@example.com on a device of their own. */
  async function signUp(name: string, input?: Partial<Input<'register'>>, options?: DeviceOptions) {
    const auth = device(options)
    const credentials = { email: input?.email ?? `${name}@example.com`, password: PASSWORD }
    const { user, tokens } = await ok(auth.register({ ...credentials, ...input }))
    const { access_token: token = '', refresh_token = '' } = tokens ?? {}
    const organization_id = user.organization?.id ?? ''
    const { id, email } = user
    return { ...auth, id, email, credentials, organization_id, token, refresh_token }
  }

  async function signUpAdmin(input?: Partial<Input<'register'>>) {
    const root = await signUp('root', input)
    await keyturn.grantRole(root.email, 'admin')
    return root
  }

  /** A team's backend, with a service key of its own. */
  async function connect(terms?: Parameters<typeof keyturn.addServiceKey>[0]) {
    const serviceKey = await keyturn.addServiceKey(terms)
    const options = {
      baseUrl: keyturn.url,
      serviceKey,
      fetch: send,
      retry: false,
      timeoutMs: 0,
    } as const
    return { ...createAdminClient(options), serviceKey }
  }

  async function signIn({ credentials }: { credentials: Input<'login'> }, options?: DeviceOptions) {
    const auth = device(options)
    await ok(auth.login(credentials))
    return auth
  }

  const mailTo = async (email: string) => (await keyturn.mailbox()).filter(({ to }) => to === email)

  const tokenFor = async (email: string) => newestToken(await mailTo(email))

  async function join(
    owner: Device & { organization_id: string },
    name: string,
    role: Schemas['OrganizationRole'],
  ) {
    const { organization_id } = owner
    const person = await signUp(name)
    await ok(owner.createInvitation({ organization_id, email: person.email, role }))
    await ok(person.acceptInvitation({ token: await tokenFor(person.email) }))
    return { ...person, organization_id }
  }

  /** Goes to a provider, by default Google, and back, and resolves to the URL at which the app is opened. */
  async function visitProvider(auth: Device, account: ProviderAccount | null, url?: string) {
    const locationOf = async (target: string) => {
      const { headers, code } = await auth.open(target)
      return headers.get('location') ?? Promise.reject(new Error(`${target} gave ${code}`))
    }
    const atProvider = await locationOf(url ?? (await auth.startGoogleLogin()))
    return locationOf(await keyturn.answerAtProvider(atProvider, account))
  }

  const signInWithGoogle = async (account: ProviderAccount | null, auth = device()) =>
    auth.finishGoogleLogin(await visitProvider(auth, account))

  async function signInWith(provider: string, account: ProviderAccount | null, auth = device()) {
    const url = await auth.startProviderLogin({ provider })
    return auth.finishProviderLogin(await visitProvider(auth, account, url))
  }

  return {
    ...keyturn,
    device,
    signUp,
    signUpAdmin,
    connect,
    signIn,
    mailTo,
    tokenFor,
    join,
    visitProvider,
    signInWithGoogle,
    signInWith,
  }
}
