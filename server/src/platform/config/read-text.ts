import { readFileSync } from 'node:fs'

/** Why a file cannot be used, as the rest of a sentence that begins with the file. */
export class UnreadableFile extends Error {
  /** The system's, such as ENOENT. */
  readonly code: string | undefined

  constructor(message: string, code?: string) {
    super(message)
    this.code = code
  }
}

/**
 * A file in UTF-8, or in the UTF-16 that PowerShell writes, without its byte-order mark and with
 * `\n` for line ends. Guessing at any other encoding could change a secret without a sign.
 */
export function readText(path: string): string {
  const bytes = readBytes(path)
  const mark = bytes.subarray(0, 2).toString('hex')
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    if (!text.includes('\0')) return text.replace(/\r\n?/g, '\n')
  } catch {}
  throw new UnreadableFile('is not in UTF-8. Save it again in that encoding')
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new UnreadableFile(`cannot be read (${code})`, code)
  }
}
