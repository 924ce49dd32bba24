import { decodeJwt } from 'jose'
import { ALL_EVENTS } from '../../support/receiver.ts'
import { code_challenge, code_verifier, queryOf } from '../../support/visit.ts'
import { createFactorMoves, type Turn } from './factor-moves.ts'
import { createNormaliser } from './normalise.ts'
import { operationNamed, operations } from './operations.ts'
import { DAY_MS, MINUTE_MS, NEW_PASSWORD, PASSWORD, type Stage } from './stage.ts'

/** One move: an operation id or a special name, and the dice from which its input is chosen. */
export interface Step {
  name: string
  dice: number[]
}

const EMAILS = [
  'ada@example.com',
  'bo@gmail.com',
  'cy@example.com',
  'di@gmail.com',
  ' ADA@example.com',
  'İpek@bücher.example',
]
/** Each is a second more than whole minutes, so that no sum falls on a limit. */
const WAITS_MS = [
  ...[1, 1, 1, 6, 16, 60].map((minutes) => minutes * MINUTE_MS),
  ...[1, 7, 9, 91, 366].map((days) => days * DAY_MS),
].map((ms) => ms + 1000)
const NAMES = [
  'Ada',
  'İpek Yılmaz',
  'ΟΔΥΣΣΕΑΣ',
  '😀'.repeat(100),
  'n'.repeat(101),
  '',
  null,
  undefined,
]
/** The last two share a /64. */
const DEVICES = [
  {},
  { address: '203.0.113.2:4711', userAgent: 'Phone' },
  { address: '2001:db8::1', userAgent: 'Tablet '.repeat(50).trim() },
  { address: '2001:DB8:0:0::2', userAgent: 'Téléphone' },
]
const METADATA = [
  undefined,
  undefined,
  { a: 1, b: { c: [null] } },
  { a: null },
  null,
  { a: 'x'.repeat(3000) },
]
const HOOK = 'https://hooks.example.com/in'
const PAGE_OF = {
  verifyEmail: 'verify-email',
  confirmPasswordReset: 'reset-password',
  secureAccount: 'secure-account',
  acceptInvitation: 'accept-invitation',
}
const ID_FROM = {
  createInvitation: 'invitation_id',
  createRole: 'role_id',
  createPasskey: 'passkey_id',
  createOrganization: 'organization_id',
  createOrganizationAsAdmin: 'organization_id',
  createUser: 'user_id',
  createWebhook: 'webhook_id',
}

/** Plays steps on one backend, choosing inputs among what that backend has answered so far. */
export function createPlayer(stage: Stage) {
  const devices = DEVICES.map(stage.device)
  const known: Record<string, string[]> = { role_id: ['00000000-0000-7000-8000-000000000001'] }
  const sessions = new Map<string, { userId?: string; access: string; refresh: string[] }>()
  const emails = new Map<string | undefined, string>()
  const factors = createFactorMoves(stage)
  const normalise = createNormaliser()
  let serviceKey = ''

  function remember(kind: string, value: string | null | undefined) {
    if (value && !known[kind]?.includes(value)) known[kind] = [...(known[kind] ?? []), value]
  }

  // biome-ignore lint/suspicious/noExplicitAny: a response body
  function learn(name: string, body: any) {
    remember(ID_FROM[name as keyof typeof ID_FROM], name in ID_FROM ? body?.id : undefined)
    if (name === 'listWebhookDeliveries') remember('delivery_id', body?.items?.[0]?.id)
    remember('identity_id', body?.identity?.id)
    remember('user_id', body?.user?.id)
    if (body?.user?.email) emails.set(body.user.id, body.user.email)
    remember('organization_id', body?.user?.organization?.id)
    const { access_token: access, refresh_token } = body?.tokens ?? body ?? {}
    if (!access) return
    const sid = String(decodeJwt(access).sid)
    remember('session_id', sid)
    sessions.set(sid, {
      userId: decodeJwt(access).sub,
      access,
      refresh: [refresh_token, ...(sessions.get(sid)?.refresh ?? [])],
    })
  }

  async function perform({ name, dice }: Step) {
    let thrown = 0
    const roll = () => dice[thrown++ % dice.length] ?? 0
    const any = <T>(items: T[] = []) => items[roll() % items.length]
    /** Mostly the first, so that most steps get past the checks and do something. */
    const mostly = <T>(items: T[] = []) => (roll() % 5 ? items[0] : any(items))
    const device = any(devices) ?? stage.device()

    if (name === 'wait') {
      stage.advanceClock(any(WAITS_MS) ?? 0)
      await stage.sweep?.()
      // What an app does when it wakes up.
      const [refresh_token] = [...sessions.values()][0]?.refresh ?? []
      const refreshed = await request('refresh', { refresh_token })
      return refreshed.code === 'ok' ? refreshed : [refreshed, await login(PASSWORD)]
    }
    if (name === 'guess') {
      // Five fill the count of one network, and 25 that of the account.
      const networks = roll() % 6 ? [0] : [1, 2, 3, 4, 5]
      const answers = []
      for (const network of networks) {
        for (const host of [1, 2, 3, 4, 5]) {
          answers.push(
            await login('wrong', stage.device({ address: `2001:db8:${network}::${host}` })),
          )
        }
      }
      for (const each of devices) answers.push(await login(PASSWORD, each))
      return answers
    }
    /** Goes through a provider, and resolves to the query that the app gets. */
    async function visit(url: string) {
      const account = {
        sub: any(['1', '2', '3']),
        email: any([...EMAILS, undefined])?.trim(),
        email_verified: mostly([true, false]),
        hd: any([undefined, 'example.com']),
        name: any(NAMES) ?? undefined,
      }
      return queryOf(await stage.visitProvider(device, account, url))
    }
    if (name === 'provider') {
      const start = `${stage.url}/api/v1/auth/${any(['google', 'providers/google', 'providers/acme'])}`
      const { code, error } = await visit(`${start}?code_challenge=${code_challenge}`)
      remember('code', code)
      return error ?? null
    }

    const all = [...sessions.values()]
    const session =
      name === 'acceptInvitation' || name === 'leaveOrganization' || roll() % 3 === 0
        ? any(all)
        : all.findLast(({ userId }) => userId === all[0]?.userId)
    const email = emails.get(session?.userId) ?? 'nobody@example.com'
    const answers: unknown[] = []
    const usesKey =
      operations.some((each) => each.operationId === name && each['x-role'] === 'admin') &&
      roll() % 3 === 0
    const turn: Turn = {
      email,
      any,
      mostly,
      visit,
      async send(name, input = {}) {
        const answer = await request(name, input, usesKey ? serviceKey : session?.access, device)
        factors.learn(email, answer.body)
        answers.push(answer)
        return answer
      },
    }
    const move = factors.moves[name]
    if (move) return move(turn).then(() => answers)

    const page = PAGE_OF[name as keyof typeof PAGE_OF]
    const links = page
      ? (await stage.mailbox()).flatMap(({ link }) =>
          link?.includes(page) ? link.split('=')[1] : [],
        )
      : []
    const password = () =>
      mostly([PASSWORD, NEW_PASSWORD, 'password', 'ada@example.com', 'pässwörd 😀'])
    const choices: Record<string, () => unknown> = {
      email: () => any(EMAILS),
      new_email: () => any([...EMAILS, 'new@example.com', 'none']),
      password,
      current_password: password,
      new_password: password,
      token: () => mostly(links.reverse()) ?? 'none',
      code: () => mostly(known.code?.toReversed()) ?? 'none',
      code_verifier: () => mostly([code_verifier, 'w'.repeat(43)]),
      refresh_token: () => mostly(session?.refresh.slice(0, 2)),
      'Idempotency-Key': () => any([undefined, 'a'.repeat(22), 'a'.repeat(22), 'b'.repeat(22)]),
      name: () => any(['one', 'two', 'admin', ' Zoe\u0308 ', undefined]),
      first_name: () => any(NAMES),
      organization_name: () => any([undefined, 'Acme', 'Ünï\u2028code']),
      role: () => any(['member', 'admin', 'owner']),
      plan: () => any(['pro', 'Not a plan']),
      q: () => any([undefined, 'a', 'BO@', 'zoë', '%', 'İp', 'ΟΔΥΣ', 'İpek@bü']),
      user_metadata: () => any(METADATA),
      app_metadata: () => any(METADATA),
      external_id: () => any([undefined, undefined, 'x-1', 'X-1']),
      email_verified: () => any([undefined, true, false]),
      send_email: () => mostly([undefined, false]),
      owner_id: () => any(known.user_id),
      url: () => mostly([HOOK, 'http://hooks.example.com/', 'https://10.0.0.1/']),
      events: () => mostly([ALL_EVENTS, ['user.updated', 'user.updated'], []]),
      is_active: () => mostly([undefined, false, true]),
      limit: () => mostly([undefined, 1]),
      organization_id: () => mostly(known.organization_id) ?? 'none',
    }
    const { fields } = operationNamed(name)
    const choose = (field: string) => (choices[field] ? choices[field]() : any(known[field]))
    const input = Object.fromEntries(fields.map((field) => [field.name, choose(field.name)]))
    await turn.send(name, { ...input, ...(await factors.inputFor(name, turn)) })
    return answers
  }

  async function request(
    name: string,
    input: Record<string, unknown>,
    token?: string,
    device = devices[0],
  ) {
    const { status, code, body, headers } = await (device ?? stage.device()).raw(name, input, {
      token,
    })
    learn(name, body)
    return {
      status,
      code,
      body,
      waits: headers.has('retry-after'),
      limit: headers.get('ratelimit-policy'),
    }
  }

  const login = (password: string, device = devices[0]) =>
    request('login', { email: EMAILS[0], password }, undefined, device)

  return {
    play: async (step: Step) => normalise({ answer: await perform(step) }),

    /** An administrator with an organization, a role and an invited user, so that there is something to act on. */
    async begin() {
      const { body } = await request('register', {
        email: EMAILS[0],
        password: PASSWORD,
        organization_name: 'Acme',
      })
      await stage.grantRole(body.user.email, 'admin')
      await request('register', { email: EMAILS[1], password: PASSWORD })
      await request('verifyEmail', { token: await stage.tokenFor(EMAILS[0]) })
      const invited = {
        organization_id: body.user.organization.id,
        email: EMAILS[1],
        role: 'admin',
      }
      await request('createInvitation', invited, body.tokens.access_token)
      await request('createRole', { name: 'one' }, body.tokens.access_token)
      serviceKey = await stage.addServiceKey()
      await request('createWebhook', { url: HOOK, events: ALL_EVENTS }, serviceKey)
    },

    /** What the steps have left behind, besides their answers. */
    async traces() {
      const mails = (await stage.mailbox()).map(({ to, subject }) => `${to}: ${subject}`).sort()
      const auditor = await stage.signUpAdmin()
      const events = (await auditor.listAuditEvents({ limit: 100 })).data
      const webhook_id = known.webhook_id?.[0] ?? ''
      const announced = (await auditor.listWebhookDeliveries({ webhook_id, limit: 100 })).data
      return normalise({ mails, events, announced })
    },
  }
}
