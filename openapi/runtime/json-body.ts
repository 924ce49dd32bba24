import { ApiError } from './api-error.ts'
import { isMetadataField, metadataTooDeep } from './metadata.ts'

const MAX_BYTES = 64 * 1024
const MAX_DEPTH = 32
const JSON_TYPE = /^application\/json\s*(;|$)/i

// Drops a byte-order mark, and refuses bytes that would otherwise turn into U+FFFD.
const utf8 = new TextDecoder('utf-8', { fatal: true })

/**
 * Reads a request's JSON text, bounded in size and depth, for the caller to parse. An optional body
 * that is empty reads as `{}`, whatever its content type.
 */
export async function readJsonText(request: Request, required: boolean): Promise<string> {
  const text = await readText(request)
  if (text === '' && !required) return '{}'
  if (!JSON_TYPE.test(request.headers.get('content-type') ?? '')) {
    throw new ApiError('UNSUPPORTED_MEDIA_TYPE')
  }
  refuseDeepNesting(text)
  return text
}

const malformed = (detail: string) => new ApiError('MALFORMED_REQUEST', { detail })

export const unreadable = () => malformed('The request body is cut off or not UTF-8.')

export const nestedTooDeeply = () =>
  malformed(`The request body is nested more than ${MAX_DEPTH} levels deep.`)

export async function readText(request: Request): Promise<string> {
  const declared = request.headers.get('content-length')
  if (Number(declared) > MAX_BYTES) throw new ApiError('PAYLOAD_TOO_LARGE')
  try {
    const bytes = await (declared ? request.arrayBuffer() : readChunks(request))
    if (bytes.byteLength > MAX_BYTES) throw new ApiError('PAYLOAD_TOO_LARGE')
    return utf8.decode(bytes)
  } catch (error) {
    throw error instanceof ApiError ? error : unreadable()
  }
}

async function readChunks({ body }: Request): Promise<Uint8Array> {
  if (!body) return new Uint8Array()
  const reader = body.getReader()
  const bytes = new Uint8Array(MAX_BYTES)
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (size + chunk.value.length > MAX_BYTES) {
      reader.releaseLock()
      throw new ApiError('PAYLOAD_TOO_LARGE')
    }
    bytes.set(chunk.value, size)
    size += chunk.value.length
  }
  return bytes.subarray(0, size)
}

function refuseDeepNesting(text: string): void {
  let depth = 0
  let stringStart: number | undefined
  /** The last string at the top level, which before a nested value is its key. */
  let field = ''
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (stringStart !== undefined) {
      if (char === '\\') i++
      if (char !== '"') continue
      if (depth === 1) field = text.slice(stringStart, i)
      stringStart = undefined
    } else if (char === '"') stringStart = i + 1
    else if (char === '}' || char === ']') depth--
    else if ((char === '{' || char === '[') && ++depth > MAX_DEPTH) {
      throw isMetadataField(field) ? metadataTooDeep(field) : nestedTooDeeply()
    }
  }
}
