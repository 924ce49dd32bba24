import { StartupError } from '../../platform/startup-error.ts'
import type { ReadOptions, SourceRow } from './columns.ts'
import { findHeader, readCsv } from './csv.ts'
import { readJsonArray, readJsonLines } from './json.ts'
import { openTextFile } from './text-file.ts'

export interface Source {
  /** False if the file cannot give any user an integer id. */
  mayHaveIds: boolean
  rows(onProgress: (fraction: number) => void): AsyncGenerator<SourceRow>
}

/** Tells CSV, JSON Lines and a JSON array apart by what the file holds, not by its name. */
export async function openSource(
  path: string,
  options: ReadOptions & { encoding?: string },
): Promise<Source> {
  const file = await openTextFile(path, options.encoding)
  let beginning = ''
  for await (const piece of file.read()) {
    beginning += piece
    if (beginning.length > 60_000) break
  }

  if (!beginning.trim()) throw new StartupError(`${path} is empty.`)
  if (/^\s*\[\s*[{\]]/.test(beginning)) {
    return { mayHaveIds: true, rows: (onProgress) => readJsonArray(file.read(onProgress), options) }
  }
  if (/^\s*\{ *\n|^\s*\{\s*"(?!roles)\w+"\s*:\s*\[\s*\{/.test(beginning)) {
    throw new StartupError(
      `${path} is a JSON object. It must be an array of users, or have one user on each line; \`jq -c '.users[]'\` makes that from { "users": [...] }.`,
    )
  }
  if (/^\s*\{/.test(beginning)) {
    return { mayHaveIds: true, rows: (onProgress) => readJsonLines(file.read(onProgress), options) }
  }

  const header = findHeader(beginning, options)
  return {
    mayHaveIds: header.columns.some((column) => column === 'id' || column === 'numeric_id'),
    rows: (onProgress) => readCsv(file.read(onProgress), header),
  }
}
