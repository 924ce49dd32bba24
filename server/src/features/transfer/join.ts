import { hash } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import { addCell, type Field } from './columns/cells.ts'
import { type Entry, readEntries } from './entries.ts'
import { createSeenSet } from './seen.ts'
import type { Plan } from './survey/plan.ts'

/** How many rows wait in memory for their other parts. For more, the files are read again. */
const ROWS_AT_ONCE = 200_000
/** To choose between two of these would be a guess. */
const MUST_AGREE: Field[] = ['email', 'password_hash', 'id', 'numeric_id', 'external_id', 'totp']

/** One entry for each user, with what all the files say of them. */
export async function* joinEntries(
  plan: Plan,
  onProgress: (fraction: number) => void,
  rowsAtOnce = ROWS_AT_ONCE,
): AsyncGenerator<Entry[]> {
  const { files, options, joinBy } = plan
  const keyOf = ({ cells }: Entry) =>
    joinBy === 'email' ? cells.email?.key : cells.id ? JSON.stringify(cells.id) : undefined

  if (files.length === 1 && files[0]) return yield* readEntries(files[0], options, onProgress)

  // Most often the files are parts of one list, and nobody has to wait.
  const [seen, repeated] = [createSeenSet(), createSeenSet()]
  let waitingRows = 0
  for (const file of files) {
    for await (const entries of readEntries(file, options, () => {})) {
      for (const key of entries.flatMap((entry) => keyOf(entry) ?? [])) {
        if (seen.addAll([key])) waitingRows += repeated.addAll([key]) ? 1 : 2
      }
    }
  }

  const rounds = Math.max(1, Math.ceil(waitingRows / rowsAtOnce))
  for (let round = 0; round < rounds; round++) {
    const waiting = createWaitingRoom(files.length + 1)
    for (const [index, file] of files.entries()) {
      const tell = (fraction: number) =>
        onProgress((round + (index + fraction) / files.length) / rounds)
      for await (const entries of readEntries(file, options, tell)) {
        const alone: Entry[] = []
        for (const entry of entries) {
          const key = keyOf(entry)
          if (key === undefined || !repeated.has(key)) alone.push(entry)
          else if (roundOf(key, rounds) === round) waiting.add(key, entry)
        }
        if (round === 0) yield alone
      }
    }
    for (const parts of waiting.users()) yield [merge(parts)]
  }
}

/** Holds copies, which are small, and keep no piece of the file alive as a cell cut from it does. */
function createWaitingRoom(mostParts: number) {
  const byUser = new Map<string, string[]>()
  return {
    add(key: string, entry: Entry): void {
      const parts = byUser.get(key) ?? []
      if (parts.length === mostParts) return
      byUser.set(structuredClone(key), parts.concat(serialize(entry).toString('latin1')))
    },
    *users(): Generator<Entry[]> {
      for (const parts of byUser.values()) {
        yield parts.map((part) => deserialize(Buffer.from(part, 'latin1')))
      }
    },
  }
}

const roundOf = (key: string, rounds: number) =>
  hash('sha256', key, 'buffer').readUInt32BE() % rounds

/** A user is refused whole if any part of them is, since that part may be the one that bars them. */
function merge(parts: Entry[]): Entry {
  const faulty = parts.find(({ fault }) => fault !== undefined)
  if (faulty) return faulty
  return parts.reduce((joined, part, index) => {
    const twin = parts.slice(0, index).find(({ path }) => path === part.path)
    if (twin) return { ...part, fault: `the same user is on line ${twin.line} too` }
    if (joined.fault) return joined

    const differing = MUST_AGREE.find((field) => {
      const [one, other] = [joined.cells[field], part.cells[field]]
      return one && other && JSON.stringify(one) !== JSON.stringify(other)
    })
    if (differing) {
      return { ...part, fault: `${differing} differs from line ${joined.line} of ${joined.path}` }
    }
    for (const field of Object.keys(part.cells) as Field[]) {
      addCell(joined.cells, field, part.cells[field])
    }
    return joined
  })
}
