export const LATE = Symbol('late')

/** Settles as `work` does, or resolves to LATE after `ms`. Without `ms` there is no limit. */
export function within<T>(ms: number | undefined, work: Promise<T>): Promise<T | typeof LATE> {
  if (ms === undefined) return work
  return new Promise((resolve, reject) => {
    // An answer that came while this process was busy is read first.
    const timer = setTimeout(() => setImmediate(resolve, LATE), ms)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
