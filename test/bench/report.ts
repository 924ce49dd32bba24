import { availableParallelism, cpus, totalmem } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Sample, SECONDS } from './load.ts'

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)
const WARM_UP_SECONDS = 6

export const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN

export function printMachine(...more: string[]): void {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
  console.log([hardware, `Node ${process.versions.node}`, ...more].join('; '))
}

export function printTable(head: string[], rows: (string | number | undefined)[][]): void {
  const cell = (value: string | number | undefined) =>
    typeof value === 'number'
      ? value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })
      : (value ?? '')
  const lines = [head, head.map(() => '---'), ...rows].map(
    (row) => `| ${row.map(cell).join(' | ')} |`,
  )
  console.log(`\n${lines.join('\n')}`)
}

/**
 * Warms each case up, runs them all in turn for some rounds, and prints their medians. Names on
 * the command line choose among the cases. Resolves to the rates of each, round by round.
 */
export async function compare(all: Record<string, (seconds: number) => Promise<Sample>>) {
  const wanted = process.argv.slice(2)
  const cases = Object.entries(all)
    .filter(([name]) => wanted.length === 0 || wanted.includes(name))
    .map(([name, run]) => ({ name, run, samples: [] as Sample[] }))

  for (let round = 0; round <= ROUNDS; round++) {
    console.error(round === 0 ? 'Warming up' : `Round ${round}`)
    for (const { run, samples } of cases) {
      const sample = await run(round === 0 ? WARM_UP_SECONDS : SECONDS)
      if (round > 0) samples.push(sample)
      // Requests that were under way at the end must not run into the next case.
      await sleep(sample.p99Ms ?? 0)
    }
  }

  const rows = cases.map(({ name, samples }) => {
    const values = (key: keyof Sample) => samples.flatMap((sample) => sample[key] ?? [])
    const middle = (key: keyof Sample) => (values(key).length > 0 ? median(values(key)) : undefined)
    const range = [Math.min, Math.max]
      .map((end) => Math.round(end(...values('perSecond'))).toLocaleString('en'))
      .join(' to ')
    return [
      name,
      middle('perSecond'),
      range,
      middle('p99Ms'),
      middle('serverUs'),
      middle('databaseUs'),
      middle('rssMb'),
      values('wrong').reduce((a, b) => a + b, 0),
    ] as const
  })
  printTable(
    ['Case', 'Per second', 'Range', 'p99 ms', 'Server µs', 'Database µs', 'Memory MB', 'Wrong'],
    rows.map((row) => [...row]),
  )
  return new Map(cases.map(({ name, samples }) => [name, samples.map((s) => s.perSecond)]))
}

/** A shared machine's speed drifts, so each ratio is taken within a round. Put a pair side by side. */
export function printRatios(rates: Map<string, number[]>, pairs: [string, string][]): void {
  const rows = pairs.flatMap(([name, other]) => {
    const [own, others] = [rates.get(name), rates.get(other)]
    if (!own || !others) return []
    const ratios = own.map((rate, round) => rate / Number(others[round]))
    const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`
    return [[name, other, median(ratios).toFixed(2), range]]
  })
  printTable(['Case', 'Beside', 'Ratio', 'Range'], rows)
}
