import { createLocalJWKSet, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose'
import { unexpected } from '../errors.ts'
import type { AuthError } from '../types.ts'
import { withinTime } from '../waiting.ts'
import type { Answer } from './ask.ts'

const FRESH_MS = 5 * 60_000
/** While Keyturn is down the last keys stay in use, for as long as any access token can live. */
const STALE_MS = 24 * 3_600_000
/** Tokens with made-up key ids cause no more requests than one in this time. */
const COOLDOWN_MS = 5000
/**
 * How long a caller relies on a download that another began. workerd drops a download, timers and
 * all, with the request that began it, and tells nobody.
 */
const PATIENCE_MS = 1000

export class KeysUnavailable extends Error {
  declare cause: AuthError
}

/** Unlike jose's remote key set, this outlasts an outage and tells it from an unknown key. */
export function createKeyCache(
  fetchKeys: () => Promise<Answer<JSONWebKeySet>>,
  timeoutMs: number,
): JWTVerifyGetKey {
  let keys: { ids: Set<string | undefined>; find: JWTVerifyGetKey; at: number } | undefined
  let running: { at: number; done: Promise<void> } | undefined
  let finished: { at: number; error: AuthError | undefined } | undefined

  function adopt(set: JSONWebKeySet): AuthError | undefined {
    const isKeySet = Array.isArray(set.keys) && set.keys.length > 0 && set.keys.every((k) => k?.kid)
    if (!isKeySet) return unexpected(200).error
    const ids = new Set(set.keys.map(({ kid }) => kid))
    keys = { ids, find: createLocalJWKSet(set), at: Date.now() }
    return undefined
  }

  function download(): Promise<void> {
    const done = fetchKeys().then(({ data, error }) => {
      finished = { at: Date.now(), error: error ?? adopt(data) }
      running = undefined
    })
    running = { at: Date.now(), done }
    return done
  }

  const has = (id: string | undefined) => keys?.ids.has(id) && ageOf(keys) < STALE_MS
  const isCoolingDown = () => finished !== undefined && ageOf(finished) < COOLDOWN_MS

  /** For a key that is missing: waits until a download has ended, the caller's or another's. */
  async function load(): Promise<void> {
    const before = finished
    while (finished === before && !isCoolingDown()) {
      const other = running
      if (other) await patiently(other.done)
      if (running === other && finished === before) await download()
    }
  }

  /** For keys that are due: reloads them behind the caller's back. */
  async function renew(): Promise<void> {
    if (isCoolingDown()) return
    if (!running) download()
    // Not even its timeout ended the last one, so here a download needs a caller who stays for it.
    else if (ageOf(running) > timeoutMs + PATIENCE_MS) await patiently(download())
  }

  return async (header, token) => {
    if (!has(header.kid)) await load()
    else if (keys && ageOf(keys) >= FRESH_MS) await renew()

    const cause = finished?.error
    if (cause && !has(header.kid)) throw new KeysUnavailable(cause.detail, { cause })
    return (keys as NonNullable<typeof keys>).find(header, token)
  }
}

const ageOf = ({ at }: { at: number }) => Math.abs(Date.now() - at)

const patiently = (download: Promise<void>) => withinTime(download, PATIENCE_MS).catch(() => {})
