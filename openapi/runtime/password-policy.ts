import { dictionary } from '@zxcvbn-ts/language-common'
import { NewPassword } from '../generated/schemas.ts'
import { invalidField, invalidFields } from './api-error.ts'
import type { EmailAddress } from './input.ts'

/** Repeating up to this many characters is no harder to guess than they are. */
const SHORT_UNIT = 4
const KEYBOARD_ROWS = ['01234567890', 'qwertyuiop', 'qwertzuiop', 'azertyuiop', 'asdfghjkl']

let commonPasswords: Set<string> | undefined

/**
 * Throws VALIDATION_ERROR, naming `field`, unless the password as it will be hashed fits the spec
 * and is hard to guess, also for someone who knows the `owner`'s address.
 */
export function refuseWeakPassword(password: string, field: string, owner?: EmailAddress): void {
  const normalised = password.normalize('NFC')
  const { error } = NewPassword.safeParse(normalised)
  if (error) throw invalidFields(error.issues.map(({ message }) => ({ path: [field], message })))

  const text = normalised.toLowerCase().trim()
  if (isCommon(text) || isRepetition(text) || isSequence(text)) {
    throw invalidField(field, 'is too common; choose one that is harder to guess')
  }
  if (owner && isMadeOfAddress(text, owner)) {
    throw invalidField(field, 'is too like the email address; choose one that is harder to guess')
  }
}

function isCommon(text: string): boolean {
  commonPasswords ??= new Set(dictionary['passwords-common'])
  return commonPasswords.has(text)
}

function isRepetition(text: string): boolean {
  const unit = /^(.+?)\1+$/su.exec(text)?.[1] ?? text
  return [...unit].length <= SHORT_UNIT || isCommon(unit)
}

/** A run through an alphabet or along a keyboard, in either direction. */
function isSequence(text: string): boolean {
  const isRun = (characters: string[]) => {
    const codes = characters.map((character) => character.codePointAt(0) ?? 0)
    return (
      codes.every((code, index) => code - index === codes[0]) ||
      KEYBOARD_ROWS.some((row) => row.includes(characters.join('')))
    )
  }
  return isRun([...text]) || isRun([...text].reverse())
}

/** The address or its part before the @, with no more than a few digits or signs added. */
function isMadeOfAddress(text: string, { address, key }: EmailAddress): boolean {
  const localPart = address.slice(0, address.lastIndexOf('@'))
  return [address, key, localPart].some(
    (known) => text.includes(known) && /^\P{L}{0,4}$/u.test(text.replace(known, '')),
  )
}
