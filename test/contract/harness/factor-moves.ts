import { totpCodeAt } from '../../../openapi/runtime/totp.ts'
import { newestCode } from '../../support/http.ts'
import { code_challenge } from '../../support/visit.ts'
import { newAuthenticator } from './factors.ts'
import { MINUTE_MS, PASSWORD, type Stage } from './stage.ts'

// biome-ignore lint/suspicious/noExplicitAny: a response body
type Body = any

/** One step's view of the player. */
export interface Turn {
  email: string
  /** Sends a request in the step's session. */
  send(name: string, input?: Record<string, unknown>): Promise<{ body: Body }>
  /** Goes through a provider, and resolves to the query that the app gets. */
  visit(url: string): Promise<Record<string, string>>
  any<T>(items: T[]): T | undefined
  mostly<T>(items: T[]): T | undefined
}

/** Steps that play several operations in a row. */
export const FACTOR_MOVES = ['enrol', 'addPasskey', 'twoSteps', 'guessCodes']

/** What people hold besides a password: phones, recovery codes, passkeys, a mailbox and accounts elsewhere. */
export function createFactorMoves(stage: Stage) {
  const secrets = new Map<string, string>()
  const recoveryCodes = new Map<string, string[]>()
  const authenticators = [newAuthenticator(), newAuthenticator({ synced: false })]
  const last: Record<string, unknown> = {}

  /** Two steps on, so that whether a code is spent never depends on where in a step a clock is. */
  function freshCode({ email }: Turn) {
    stage.advanceClock(MINUTE_MS + 1000)
    const secret = secrets.get(email)
    last.code = secret ? totpCodeAt(secret, stage.now()) : 'none'
    return last.code
  }

  const code = (turn: Turn) =>
    turn.mostly([
      () => freshCode(turn),
      () => turn.any(recoveryCodes.get(turn.email)?.slice(0, 2) ?? []) ?? 'none',
      () => last.code ?? 'none',
      () => 'wrong',
    ])?.()

  async function mailedCode({ email, send, mostly }: Turn) {
    if (mostly([true, false])) await send('requestEmailCode', { email })
    return stage
      .mailTo(email)
      .then(newestCode)
      .catch(() => 'none')
  }

  /** Mostly a new answer of an authenticator, sometimes the one before. */
  async function answer(turn: Turn, kind: 'create' | 'get', input?: Record<string, unknown>) {
    if (last[kind] && turn.mostly([false, true])) return last[kind]
    const { body } = await turn.send(kind === 'get' ? 'startPasskeyLogin' : 'startPasskey', input)
    const authenticator = turn.mostly(authenticators)
    if (body.challenge) last[kind] = await authenticator?.[kind](body).catch(() => last[kind])
    return last[kind]
  }

  async function proof(turn: Turn) {
    if (turn.mostly([true, false])) {
      const second = secrets.has(turn.email) ? { code: code(turn) } : {}
      await turn.send('reauthenticate', { password: PASSWORD, ...second })
    }
    return { 'Keyturn-Proof': last.proof }
  }

  async function challenge({ email, send, mostly }: Turn) {
    if (mostly([true, false])) await send('login', { email, password: PASSWORD })
    return last.challenge ?? 'none'
  }

  const linkStart = async (turn: Turn) => ({
    ...(await proof(turn)),
    provider: turn.mostly(['acme', 'google', 'github']),
    code_challenge,
  })

  const inputs: Record<string, (turn: Turn) => Promise<object>> = {
    startTotp: proof,
    removeTotp: proof,
    renewRecoveryCodes: proof,
    startPasskey: proof,
    deletePasskey: proof,
    unlinkIdentity: proof,
    startProviderLink: linkStart,
    async createIdentity(turn) {
      const { url } = (await turn.send('startProviderLink', await linkStart(turn))).body
      return { link_code: url ? (await turn.visit(url)).link_code : 'none' }
    },
    changePassword: async (turn) => (secrets.has(turn.email) ? proof(turn) : {}),
    confirmTotp: async (turn) => ({ code: code(turn) }),
    verifySecondFactor: async (turn) => ({ challenge: await challenge(turn), code: code(turn) }),
    loginWithEmailCode: async (turn) => ({ email: turn.email, code: await mailedCode(turn) }),
    loginWithPasskey: async (turn) => ({ credential: await answer(turn, 'get') }),
    async createPasskey(turn) {
      const proved = await proof(turn)
      return { ...proved, credential: await answer(turn, 'create', proved) }
    },
    async reauthenticate(turn) {
      const way = turn.any(['password', 'email_code', 'passkey'])
      return {
        password: way === 'password' ? turn.mostly([PASSWORD, 'wrong']) : undefined,
        email_code: way === 'email_code' ? await mailedCode(turn) : undefined,
        passkey: way === 'passkey' ? await answer(turn, 'get') : undefined,
        code: turn.mostly([true, false]) ? code(turn) : undefined,
      }
    },
  }

  const inputFor = async (name: string, turn: Turn) => (await inputs[name]?.(turn)) ?? {}

  async function playAll(turn: Turn, ...names: string[]) {
    for (const name of names) await turn.send(name, { ...(await inputFor(name, turn)) })
  }

  async function guessCodes(turn: Turn) {
    const guess = { email: turn.email, challenge: await challenge(turn), code: 'wrong' }
    const name = turn.any(['verifySecondFactor', 'loginWithEmailCode']) ?? ''
    for (let guessed = 0; guessed < 11; guessed++) await turn.send(name, guess)
  }

  const moves: Record<string, (turn: Turn) => Promise<unknown>> = {
    enrol: (turn) => playAll(turn, 'startTotp', 'confirmTotp'),
    addPasskey: (turn) => playAll(turn, 'createPasskey', 'loginWithPasskey'),
    twoSteps: (turn) => playAll(turn, 'startTotp', 'confirmTotp', 'verifySecondFactor'),
    guessCodes,
  }

  return {
    inputFor,
    moves,
    /** Keeps what an answer to the user with that address hands out. */
    learn(email: string, body: Body) {
      if (body?.uri) secrets.set(email, body.secret)
      if (body?.recovery_codes) recoveryCodes.set(email, body.recovery_codes)
      if (body?.proof) last.proof = body.proof
      if (body?.code === 'SECOND_FACTOR_REQUIRED') last.challenge = body.challenge
    },
  }
}
