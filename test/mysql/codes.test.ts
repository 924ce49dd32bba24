import { expect, test } from 'vitest'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { inParallel, newestCode, tally } from '../support/http.ts'
import { startPair } from '../support/pair.ts'

const email = 'ada@example.com'

async function start() {
  const { at, mailbox } = await startPair(ALL_METHODS)
  const factors = await proved(at(0), await at(0).signUp(email))

  /** Sends them at once, over two instances and from as many networks. */
  async function race(count, path, inputOf) {
    const inputs = []
    for (let index = 0; index < count; index++) inputs.push(await inputOf(index))
    const from = (index) => ({ headers: { 'x-forwarded-for': `198.51.100.${index}` } })
    return tally(await inParallel(count, (i) => at(i).call(`auth/${path}`, inputs[i], from(i))))
  }

  async function mailCode(address) {
    await at(0).call('auth/email-code/request', { email: address })
    return newestCode(await mailbox())
  }
  const newChallenge = async () => (await at(0).login(email)).body.challenge
  return { ...factors, race, mailCode, newChallenge }
}

test("20 parallel uses of one of the app's codes give one session", async () => {
  const { enrolTotp, race, newChallenge } = await start()
  const { codeIn } = await enrolTotp()
  const challenges = []
  for (let index = 0; index < 20; index++) challenges.push(await newChallenge())
  const code = codeIn(1)
  expect(await race(20, 'second-factor', (i) => ({ challenge: challenges[i], code }))).toEqual({
    200: 1,
    CODE_INVALID: 19,
  })
})

test('20 parallel uses of one recovery code give one session', async () => {
  const { enrolTotp, race, newChallenge } = await start()
  const [code] = (await enrolTotp()).recovery_codes
  const input = async () => ({ challenge: await newChallenge(), code })
  // Once it is spent it is a wrong guess like any other.
  expect(await race(20, 'second-factor', input)).toEqual({
    200: 1,
    CODE_INVALID: 10,
    ACCOUNT_LOCKED: 9,
  })
})

test('20 parallel uses of one challenge, with ten good codes, give one session and spend one code', async () => {
  const { enrolTotp, race, newChallenge } = await start()
  const { recovery_codes } = await enrolTotp()
  const challenge = await newChallenge()
  const input = (index) => ({ challenge, code: recovery_codes[index % 10] })
  expect(await race(20, 'second-factor', input)).toEqual({ 200: 1, CHALLENGE_INVALID: 19 })

  const again = async (index) => ({ ...input(index), challenge: await newChallenge() })
  expect(await race(10, 'second-factor', again)).toEqual({ 200: 9, CODE_INVALID: 1 })
})

test.each([email, 'new@example.com'])(
  '20 parallel uses of the code mailed to %s give one session',
  async (address) => {
    const { race, mailCode } = await start()
    const input = { email: address, code: await mailCode(address) }
    expect(await race(20, 'email-code/login', () => input)).toEqual({
      200: 1,
      CODE_INVALID: 5,
      ACCOUNT_LOCKED: 14,
    })
  },
)

test("20 parallel uses of one passkey's answer give one session", async () => {
  const { addPasskey, race } = await start()
  const credential = await (await addPasskey()).answer()
  expect(await race(20, 'passkey-login', () => ({ credential }))).toEqual({
    200: 1,
    PASSKEY_INVALID: 19,
  })
})

test('of 40 parallel guesses at the second factor, each with its own challenge, ten are judged', async () => {
  const { enrolTotp, race, newChallenge } = await start()
  await enrolTotp()
  const guess = async (index) => ({ challenge: await newChallenge(), code: `wrong ${index}` })
  expect(await race(40, 'second-factor', guess)).toEqual({
    CODE_INVALID: 10,
    ACCOUNT_LOCKED: 30,
  })
})

test.each([email, 'new@example.com'])(
  'of 40 parallel guesses at the code of %s, five are judged',
  async (address) => {
    const { race, mailCode } = await start()
    await mailCode(address)
    const guess = (index) => ({ email: address, code: `wrong ${index}` })
    expect(await race(40, 'email-code/login', guess)).toEqual({
      CODE_INVALID: 5,
      ACCOUNT_LOCKED: 35,
    })
  },
)
