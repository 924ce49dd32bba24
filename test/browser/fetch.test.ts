import { describe, expect, test } from 'vitest'
import { FETCH_CASES } from '../sdk/fetch-cases.ts'
import { startTeamApi, tokensNumbered } from '../support/team-api.ts'
import { newDevice } from './harness.ts'
import { sdkScript } from './lab.ts'

const sdk = await sdkScript()

describe.each(['fetch', 'auth.fetch'])('%s', (send) => {
  async function inPage(run) {
    const [api, other] = [(await startTeamApi()).url, (await startTeamApi()).url]
    const page = await (await newDevice()).open(`${api}/reset?token=secret`)
    return page.evaluate(`(async () => {
      ${sdk}
      const auth = Keyturn.createAuthClient({ baseUrl: '/' })
      await auth.setSession(${JSON.stringify(tokensNumbered(0))})
      return (${run})({ send: ${send}, api: '${api}', other: '${other}' })
    })()`)
  }

  test.each(Object.entries(FETCH_CASES))('%s', async (_, { run, gives }) => {
    expect(await inPage(run)).toEqual(gives)
  })

  test("keeps the page's address and cookies to itself when told to", async () => {
    const sent = await inPage(async ({ send }) => {
      await cookieStore.set('cart', '1')
      const echoes = []
      for (const init of [{}, { referrerPolicy: 'no-referrer', credentials: 'omit' }]) {
        echoes.push(await (await send('/orders', init)).json())
      }
      return echoes.map(({ headers }) => ['referer' in headers, 'cookie' in headers])
    })
    expect(sent).toEqual([
      [true, true],
      [false, false],
    ])
  })
})
