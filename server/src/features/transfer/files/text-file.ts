import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import iconv from 'iconv-lite'
import { StartupError } from '../../../platform/startup-error.ts'

/** For a line of CSV or JSON Lines, and for one user in a JSON document. */
export const MAX_RECORD_LENGTH = 1_000_000

/** By their first bytes, in hex. */
const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}
const NOT_TEXT = {
  '504b0304': 'a zip archive or a spreadsheet. Unpack it, or save it as CSV',
  d0cf11e0: 'a spreadsheet. Save it as CSV',
  '1f8b': 'compressed. Unpack it first',
}

export interface TextFile {
  /** The text from its beginning, in pieces, with every line ending as "\n". */
  read(onProgress?: (fraction: number) => void): AsyncGenerator<string>
}

/** The encoding is the one that the file marks, else `given`, else UTF-8. A code page is never guessed. */
export async function openTextFile(path: string, given?: string): Promise<TextFile> {
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new StartupError(`--encoding ${given} is not known. An example is windows-1252.`)
  }
  const { size, head } = await readHead(path)
  const startsWith = (table: Record<string, string>) =>
    Object.entries(table).find(([bytes]) => head.toString('hex').startsWith(bytes))?.[1]
  const kind = startsWith(NOT_TEXT)
  if (kind) throw new StartupError(`${path} is ${kind}.`)

  const encoding = startsWith(BYTE_ORDER_MARKS) ?? given ?? unmarkedUtf16(head) ?? 'utf-8'
  const file = {
    read: (onProgress = (_: number) => {}) =>
      decode(path, encoding, (bytes) => onProgress(bytes / size)),
  }
  if (encoding === 'utf-8' && !given) await requireUtf8(path, file)
  return file
}

/** The whole lines of each piece. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = ''
  let count = 0
  for await (const piece of pieces) {
    const lines = piece.split('\n')
    lines[0] = rest + lines[0]
    if (lines[0].length > MAX_RECORD_LENGTH) {
      throw new StartupError(`Line ${count + 1} is longer than a million characters.`)
    }
    rest = lines.pop() ?? ''
    count += lines.length
    yield lines
  }
  if (rest) yield [rest]
}

async function readHead(path: string) {
  try {
    const stats = await stat(path)
    if (!stats.isFile())
      throw new StartupError(`${path} must be a regular file, as it is read more than once.`)
    const file = await open(path)
    const { buffer, bytesRead } = await file.read(Buffer.alloc(512)).finally(() => file.close())
    return { size: stats.size, head: buffer.subarray(0, bytesRead) }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (!code) throw error
    throw new StartupError(
      code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code}).`,
    )
  }
}

/** In UTF-16, every other byte of Latin text is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zerosAt = (parity: number) =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length
  if (zerosAt(1) > head.length / 4) return 'utf-16le'
  return zerosAt(0) > head.length / 4 ? 'utf-16be' : undefined
}

async function* decode(path: string, encoding: string, onBytes: (read: number) => void) {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding)
  const stream = createReadStream(path)
  const unify = (text: string) => text.replace(/\r{1,2}\n|\r/g, '\n')
  let held = ''
  for await (const bytes of stream) {
    const text = held + decoder.write(bytes)
    // The "\n" of a "\r\n" may be in the next piece.
    held = text.endsWith('\r') ? '\r' : ''
    onBytes(stream.bytesRead)
    yield unify(held ? text.slice(0, -1) : text)
  }
  yield unify(held + (decoder.end() ?? ''))
}

/** Checked before any row is stored, since an import cannot be taken back by another. */
async function requireUtf8(path: string, file: TextFile): Promise<void> {
  const strict = new TextDecoder('utf-8', { fatal: true })
  try {
    for await (const bytes of createReadStream(path)) strict.decode(bytes, { stream: true })
    strict.decode()
  } catch {
    let line = 1
    for await (const piece of file.read()) {
      const [before = '', after] = piece.split('\uFFFD', 2)
      line += before.split('\n').length - 1
      if (after !== undefined) break
    }
    throw new StartupError(
      `Line ${line} is not UTF-8, and the file does not say what it is. Name its encoding, such as --encoding windows-1252 for a file from Excel in Western Europe or the Americas.`,
    )
  }
}
