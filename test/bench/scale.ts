import { idOf, startSeededKeyturn } from './keyturn.ts'
import { measure, type Sample } from './load.ts'
import { compare, printMachine, printRatios } from './report.ts'
import { FLAVORS, withRig } from './rig.ts'

const SIZES = [100_000, 1_000_000]
const label = (name: string, size: number) => `${name}, ${size.toLocaleString('en')}`

/** A hundred users, spread over the upper half of the table. */
const some = (size: number) => Array.from({ length: 100 }, (_, i) => size / 2 + (i * size) / 200)

/** What the console asks, one request at a time. User 7 is user7@example.com, named "User 7". */
const SEARCHES: Record<string, (size: number) => string[]> = {
  'a deep page': (size) => some(size).map((n) => `cursor=${idOf(n)}`),
  'search for an address': (size) => some(size).map((n) => `q=user${n}%40`),
  'search for a name': (size) => some(size).map((n) => `q=user+${n}`),
  'search that matches everyone': () => ['q=user'],
  'search that matches 1%': () => ['q=user71', 'q=user82', 'q=user93'],
}

for (const flavor of FLAVORS) {
  await withRig(async (rig) => {
    const cases: Record<string, (seconds: number) => Promise<Sample>> = {}
    const servers = []
    for (const size of SIZES) {
      const { serve, close } = await startSeededKeyturn(rig, size)
      servers.push({ size, close, server: await serve() })
    }
    for (const work of ['getMe', 'refresh'] as const) {
      for (const { size, server } of servers) {
        cases[label(work, size)] = async (seconds) => measure(await server[work](), seconds)
      }
    }
    for (const [name, queriesFor] of Object.entries(SEARCHES)) {
      for (const { size, server } of servers) {
        cases[label(name, size)] = () => measure(server.listUsers(queriesFor(size)), 1, 1)
      }
    }

    printMachine(rig.database)
    const names = ['getMe', 'refresh', ...Object.keys(SEARCHES)]
    printRatios(
      await compare(cases),
      names.map((name) => [label(name, 1_000_000), label(name, 100_000)]),
    )
    await Promise.all(servers.map(({ close }) => close()))
  }, flavor)
}
