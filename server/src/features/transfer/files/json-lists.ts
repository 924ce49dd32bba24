import { LRUCache } from 'lru-cache'
import { StartupError } from '../../../platform/startup-error.ts'
import { asArgument } from '../columns/names.ts'
import { cutJson, type JsonShape } from './json-cutter.ts'
import { type FileOptions, isObject, parseJson } from './row.ts'
import type { TextFile } from './text-file.ts'

const MAX_LISTS = 1000

/** Another list may hold the same users' passwords or bans, so only a clear case is decided here. */
export async function chooseList(file: TextFile, shape: JsonShape, options: FileOptions) {
  const { lists, suspectObjects } = await outline(file, shape, options)
  const all = [...lists.keys()]
  const weighty = all.filter((name) => lists.get(name))
  const candidates = weighty.length > 0 ? weighty : all
  const chosen = options.list ?? (candidates.length === 1 ? candidates[0] : undefined)
  if (all.length === 0) throw new StartupError('The file is a JSON object with no list of users.')
  if (chosen === undefined || !lists.has(chosen)) {
    const names = (options.list === undefined ? candidates : all).map((name) =>
      JSON.stringify(name),
    )
    throw new StartupError(
      `The file has users nested in one of these lists: ${names.slice(0, 20).join(', ')}. Name it with --list, which leaves the others out.`,
    )
  }

  const beside = [...suspectObjects].find((name) => !chosen.startsWith(`${name}.`))
  if (beside !== undefined && options.list === undefined) {
    throw new StartupError(
      `${JSON.stringify(beside)}, beside the list of users, may hold their passwords or bars. Move those into the list, or pass --list ${asArgument(chosen)}, which leaves all else out.`,
    )
  }
  options.notice(`The users are read from the list ${JSON.stringify(chosen)}.`)
  return chosen
}

/** A document's lists, each with whether it may matter, and the objects among them that may. */
async function outline(file: TextFile, shape: JsonShape, { isEmail, isSuspect }: FileOptions) {
  const lists = new Map<string, boolean>()
  const suspectObjects = new Set<string>()
  function noteObject(name: string): void {
    if (suspectObjects.size < MAX_LISTS && isSuspect(name)) suspectObjects.add(name)
  }
  const keyMatters = new LRUCache<string, boolean>({
    max: MAX_LISTS,
    memoMethod: (key) => isEmail(key) || isSuspect(key),
  })

  for await (const cuts of cutJson(file.read(), shape, noteObject)) {
    for (const cut of cuts) {
      if (cut.fault !== undefined) {
        if (lists.size === 0) throw new StartupError(`Line ${cut.line}: ${cut.fault}.`)
      } else if (lists.has(cut.list) ? !lists.get(cut.list) : lists.size < MAX_LISTS) {
        const element = parseJson(cut.text)
        const keys = isObject(element) ? Object.keys(element) : []
        lists.set(cut.list, isSuspect(cut.list) || keys.some((key) => keyMatters.memo(key)))
      }
    }
  }
  return { lists, suspectObjects }
}
