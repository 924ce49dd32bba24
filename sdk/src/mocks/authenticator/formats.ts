import { isoCBOR } from '@simplewebauthn/server/helpers'
import { fromBase64url, toBase64url } from '../model/random.ts'

// What an authenticator and its browser send, byte by byte: WebAuthn Level 3, sections 5.8 and 6.

const ES256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const FLAGS = { present: 0x01, verified: 0x04, backedUp: 0x18, attested: 0x40 }
/** An authenticator that does not name its model. */
const NO_AAGUID = new Uint8Array(16)

type Cbor = Parameters<typeof isoCBOR.encode>[0]

interface Ceremony {
  id: string
  rpId: string
  challenge: string
  origin: string
  counter: number
  synced: boolean
  verifiesUser: boolean
}

export const generateKeys = () => crypto.subtle.generateKey(ES256, false, ['sign'])

export async function attest(ceremony: Ceremony, publicKey: CryptoKey) {
  const id = fromBase64url(ceremony.id)
  const authData = join(
    await authenticatorData(ceremony, FLAGS.attested),
    NO_AAGUID,
    bigEndian(id.length, 2),
    id,
    await toCose(publicKey),
  )
  const attestation = new Map<string, Cbor>([
    ['fmt', 'none'],
    ['attStmt', new Map()],
    ['authData', authData],
  ])
  return {
    clientDataJSON: toBase64url(clientData('webauthn.create', ceremony)),
    attestationObject: toBase64url(isoCBOR.encode(attestation)),
  }
}

export async function sign(ceremony: Ceremony, privateKey: CryptoKey) {
  const client = clientData('webauthn.get', ceremony)
  const data = await authenticatorData(ceremony)
  const signature = await crypto.subtle.sign(ES256, privateKey, join(data, await sha256(client)))
  return {
    clientDataJSON: toBase64url(client),
    authenticatorData: toBase64url(data),
    signature: toBase64url(toDer(new Uint8Array(signature))),
  }
}

const clientData = (type: string, { challenge, origin }: Ceremony) =>
  bytesOf(JSON.stringify({ type, challenge, origin, crossOrigin: false }))

async function authenticatorData({ rpId, counter, synced, verifiesUser }: Ceremony, more = 0) {
  const flags = FLAGS.present | (verifiesUser ? FLAGS.verified : 0) | (synced ? FLAGS.backedUp : 0)
  return join(await sha256(bytesOf(rpId)), [flags | more], bigEndian(counter, 4))
}

/** RFC 9053: the key type EC2, the algorithm ES256, the curve P-256, and the point. */
async function toCose(publicKey: CryptoKey) {
  const { x = '', y = '' } = await crypto.subtle.exportKey('jwk', publicKey)
  const key = new Map<number, Cbor>([
    [1, 2],
    [3, -7],
    [-1, 1],
    [-2, fromBase64url(x)],
    [-3, fromBase64url(y)],
  ])
  return isoCBOR.encode(key)
}

/** Web Crypto gives a signature's two numbers side by side, and WebAuthn wants an ASN.1 sequence. */
function toDer(signature: Uint8Array) {
  const tagged = (tag: number, content: Uint8Array) => join([tag, content.length], content)
  const integers = [signature.slice(0, 32), signature.slice(32)].map((number) => {
    const digits = number.slice(number.findIndex((byte) => byte !== 0))
    const looksNegative = (digits[0] ?? 0) >= 0x80
    return tagged(0x02, looksNegative ? join([0], digits) : digits)
  })
  return tagged(0x30, join(...integers))
}

const join = (...parts: Iterable<number>[]) => Uint8Array.from(parts.flatMap((part) => [...part]))

const bytesOf = (text: string) => join(new TextEncoder().encode(text))

const bigEndian = (value: number, length: number) =>
  Array.from({ length }, (_, index) => (value >>> (8 * (length - 1 - index))) & 0xff)

const sha256 = async (bytes: Uint8Array<ArrayBuffer>) =>
  new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))
