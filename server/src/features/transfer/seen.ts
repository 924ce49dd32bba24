import { hash } from 'node:crypto'

/** Never 0, which marks an empty slot. */
const fingerprintOf = (text: string) => BigInt(`0x${hash('sha256', text).slice(0, 16)}`) | 1n

/** A set that keeps 64 bits of each text's hash: a million texts take 16 MB, a tenth of a Set. */
export function createSeenSet() {
  let slots = new BigUint64Array(1024)
  let size = 0

  /** Where the fingerprint is, or else the empty slot where it belongs. */
  function slotOf(fingerprint: bigint): number {
    let slot = Number(fingerprint >> 32n) % slots.length
    while (slots[slot] && slots[slot] !== fingerprint) slot = (slot + 1) % slots.length
    return slot
  }

  function grow(): void {
    const old = slots
    slots = new BigUint64Array(old.length * 2)
    for (const fingerprint of old) if (fingerprint) slots[slotOf(fingerprint)] = fingerprint
  }

  return {
    has: (text: string) => Boolean(slots[slotOf(fingerprintOf(text))]),
    /** Adds all the texts, or none: then it returns the one that was there already. */
    addAll(texts: string[]): string | undefined {
      const fingerprints = texts.map(fingerprintOf)
      const known = fingerprints.findIndex((fingerprint) => slots[slotOf(fingerprint)])
      if (known >= 0) return texts[known]
      for (const fingerprint of fingerprints) {
        if (++size > slots.length * 0.75) grow()
        slots[slotOf(fingerprint)] = fingerprint
      }
      return undefined
    },
  }
}
