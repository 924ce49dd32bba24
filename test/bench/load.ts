import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { memoryMb } from '../support/memory.ts'
import { findProgram, succeed } from '../support/programs.ts'
import { startCpuClock } from './cpu.ts'

export const SECONDS = Number(process.env.BENCH_SECONDS ?? 3)
const CONNECTIONS = 32

export interface Work {
  url: string
  requests: { header: [string, string]; query?: string; body?: object }[]
  /** A correct answer is a 200 whose body holds this. */
  marker: string
  /** Each request spends a refresh token, and the next for that session sends its successor. */
  rotates?: boolean
  /** The seconds of load before answers count. One by default. */
  leadIn?: number
  /** The server and its database, whose use of the machine is read. */
  pids: { server: number; database: number }
}

export interface Sample {
  perSecond: number
  p99Ms?: number
  wrong?: number
  rssMb?: number
  /** Processor time for one request, in microseconds. */
  serverUs?: number
  databaseUs?: number
}

/** Runs wrk, with one thread, against a server on loopback. */
export async function measure(
  work: Work,
  seconds = SECONDS,
  connections = CONNECTIONS,
): Promise<Sample> {
  const { url, requests, marker, rotates, pids, leadIn = 1 } = work
  const folder = await mkdtemp(join(tmpdir(), 'keyturn-load-'))
  try {
    const file = join(folder, 'requests')
    await writeFile(
      file,
      requests.map(
        ({ header, query = '', body }) =>
          `${[...header, query, JSON.stringify(body) ?? ''].join('\t')}\n`,
      ),
    )
    const options = [
      '-t1',
      `-c${connections}`,
      `-d${seconds + leadIn}s`,
      '--timeout',
      '30s',
      '-s',
      join(import.meta.dirname, 'load.lua'),
    ]
    const script = [
      file,
      requests[0]?.body ? 'POST' : 'GET',
      marker,
      rotates ? 'rotate' : 'repeat',
      String(leadIn),
    ]
    const stopClocks = [pids.server, pids.database].map(startCpuClock)
    const output = await succeed(findProgram('wrk'), [
      ...options,
      url.replace('localhost', '127.0.0.1'),
      '--',
      ...script,
    ])
    const { right, wrong, seconds: elapsed, p99Ms } = JSON.parse(output.slice(output.indexOf('{')))
    const perSecond = right / elapsed
    const [serverUs, databaseUs] = stopClocks.map((stop) => stop(perSecond * (elapsed + leadIn)))
    return { perSecond, p99Ms, wrong, rssMb: memoryMb(pids.server), serverUs, databaseUs }
  } finally {
    await rm(folder, { recursive: true })
  }
}
