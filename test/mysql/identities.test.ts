import { expect, test } from 'vitest'
import { sql } from '../support/database.ts'
import { GITHUB, proved } from '../support/factors.ts'
import { inParallel, tally } from '../support/http.ts'
import { startPair } from '../support/pair.ts'

test('of ten identities that are unlinked at once, over two instances, the last stays', async () => {
  const { at } = await startPair(GITHUB)
  const ada = await at(0).signUp()
  const { addIdentity, proof } = await proved(at(0), ada)
  const linked = await inParallel(10, addIdentity)
  await sql(at(0).services, 'UPDATE keyturn_users SET password_hash = NULL')

  const sending = { method: 'DELETE', token: ada.access_token, headers: { 'keyturn-proof': proof } }
  const unlink = (index) =>
    at(index).call(`auth/identities/${linked[index].id}`, undefined, sending)
  expect(tally(await inParallel(10, unlink))).toEqual({ 204: 9, LAST_SIGN_IN_METHOD: 1 })
})

test('of six users who link one account at once, one gets it', async () => {
  const { at } = await startPair(GITHUB)
  const linkers = await inParallel(6, async (index) => {
    const user = await at(0).signUp(`${index}@example.com`)
    return { token: user.access_token, input: (await proved(at(0), user)).startLink('shared') }
  })
  const link = (index) => at(index).call('auth/identities', linkers[index].input, linkers[index])
  expect(tally(await inParallel(6, link))).toEqual({ 201: 1, IDENTITY_EXISTS: 5 })
})
