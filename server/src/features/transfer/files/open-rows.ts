import { StartupError } from '../../../platform/startup-error.ts'
import { openCsv } from './csv.ts'
import { openJson } from './json.ts'
import type { FileOptions, ReadRows } from './row.ts'
import { MAX_RECORD_LENGTH, openTextFile } from './text-file.ts'

const CSV_HEADER_WITHIN = 60_000

/** Tells CSV and JSON apart by what the file holds, not by its name. */
export async function openRows(path: string, options: FileOptions): Promise<ReadRows> {
  const file = await openTextFile(path, options.encoding)
  let beginning = ''
  for await (const piece of file.read()) {
    beginning += piece
    if (beginning.length > MAX_RECORD_LENGTH) break
  }
  beginning = beginning.slice(0, MAX_RECORD_LENGTH)

  if (!beginning.trim()) throw new StartupError(`${path} is empty.`)
  if (/^\s*(\{|\[\s*[{\]])/.test(beginning)) return openJson(file, beginning, options)
  if (beginning.length === MAX_RECORD_LENGTH && !beginning.includes('\n')) {
    throw new StartupError('Line 1 is longer than a million characters.')
  }
  return openCsv(file, beginning.slice(0, CSV_HEADER_WITHIN), options)
}
