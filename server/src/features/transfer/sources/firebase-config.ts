import type { FirebaseConfig } from '../../../platform/hashing/formats/firebase.ts'
import { fromBase64 } from '../../../platform/hashing/formats/format.ts'
import { isScryptCost, scryptExcess } from '../../../platform/hashing/formats/scrypt.ts'
import { StartupError } from '../../../platform/startup-error.ts'
import { openTextFile } from '../files/text-file.ts'

const MIN_KEY_BYTES = 16

/** Takes the text that Firebase's console shows, or the same as JSON. No message quotes it. */
export async function readFirebaseConfig(path: string): Promise<FirebaseConfig> {
  const { value: text = '' } = await (await openTextFile(path)).read().next()
  const lacks = (name: string) =>
    new StartupError(
      `${path} has no usable ${name}. It must hold the password hash parameters as Firebase's console shows them.`,
    )
  const setting = (name: string) =>
    new RegExp(`${name}["']?[ \\t]*[:=][ \\t]*["']?([\\w+/=-]*)`, 'i').exec(text)?.[1]

  if ((setting('algorithm') ?? 'SCRYPT').toUpperCase() !== 'SCRYPT')
    throw lacks('algorithm: SCRYPT')
  const signerKey = fromBase64(setting('signer_?key'))
  if (!signerKey || signerKey.length < MIN_KEY_BYTES) throw lacks('base64_signer_key')
  const saltSeparator = fromBase64(setting('salt_?separator'))
  if (!saltSeparator) throw lacks('base64_salt_separator')

  const [rounds, memoryCost] = [Number(setting('rounds')), Number(setting('mem(?:ory)?_?cost'))]
  const cost = { N: 2 ** memoryCost, r: rounds, p: 1 }
  if (!isScryptCost(cost)) throw lacks('rounds or mem_cost')
  const excess = scryptExcess(cost)
  if (excess) throw new StartupError(`${path} has ${excess} would stall the server.`)
  return { signerKey, saltSeparator, rounds, memoryCost }
}
