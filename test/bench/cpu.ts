import { readFileSync } from 'node:fs'

/** User and system time. */
export function cpuSecondsOf(pid: number): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13)
  return (Number(user) + Number(system)) / 100
}

/** Returns a function that gives the microseconds used since, for each of `count` requests. */
export function startCpuClock(pid: number) {
  const start = cpuSecondsOf(pid)
  return (count: number) => ((cpuSecondsOf(pid) - start) * 1e6) / count
}
