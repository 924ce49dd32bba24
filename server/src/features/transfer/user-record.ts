import { Email, PersonName, ShortText, User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import { cleanName, parseEmail } from '#openapi/runtime/input.ts'
import { toEmailColumns } from '../../records/users.ts'
import type { Cells, Column } from './columns.ts'
import { readPasswordHash } from './hashes.ts'
import {
  BadValue,
  bad,
  readBoolean,
  readId,
  readList,
  readRoles,
  readText,
  readTime,
} from './values.ts'

const NAME_COLUMNS = ['first_name', 'last_name', 'name']
/** Together they mark a row of `users export`. */
const EXPORT_COLUMNS: Column[] = ['auth_provider', 'google_subjects', 'last_login', 'updated_at']

export type UserRecord = ReturnType<typeof readUserRecord>

/** Applies the API's rules to a row's cells. Throws a BadValue that names the column at fault. */
export function readUserRecord(cells: Cells, notice: (text: string) => void) {
  function read<Value>(column: Column, reader: (value: unknown) => Value): Value | undefined {
    const value = cells[column] ?? ''
    // Null is a surname.
    const blank = NAME_COLUMNS.includes(column) ? /^\s*$/ : /^\s*(null|\\N)?\s*$/i
    if (typeof value === 'string' && blank.test(value)) return undefined
    try {
      return reader(value)
    } catch (error) {
      throw error instanceof BadValue ? new BadValue(`${column} ${error.message}`) : error
    }
  }
  const name = (value: unknown) => cleanName(readText(PersonName, value))
  const time = (value: unknown) =>
    readTime(value, () => notice('Times without a zone are read as UTC.'))

  const email = read('email', readEmail)
  if (!email) throw new BadValue('email is required')
  const id = read('id', readId)
  const numericId = read('numeric_id', readId) ?? (typeof id === 'number' ? id : undefined)
  if (typeof numericId === 'string') throw bad(numericId, 'numeric_id must be a whole number')
  if (typeof id === 'number' && id !== numericId) throw new BadValue('id and numeric_id differ')

  const roles = read('roles', readRoles) ?? []
  const googleSubjects = read('google_subjects', readSubjects) ?? []
  const excess =
    excessOf('roles', roles, caps.rolesPerUser) ??
    excessOf('google_subjects', googleSubjects, caps.identitiesPerUser)
  if (excess) {
    // A cap stops growth only, and what Keyturn has exported was stored before.
    if (!isExported(cells)) throw new BadValue(excess)
    notice(`${JSON.stringify(email.address)} is kept as exported, though ${excess}.`)
  }

  return {
    columns: {
      id: typeof id === 'string' ? id : undefined,
      numericId,
      ...toEmailColumns(email),
      passwordHash: read('password_hash', readPasswordHash),
      firstName: read('first_name', name),
      lastName: read('last_name', name),
      name: read('name', name),
      emailVerified: read('email_verified', readBoolean) ?? false,
      isActive: read('is_active', readBoolean) ?? true,
      authProvider:
        read('auth_provider', (value) => readText(User.shape.auth_provider, value)) ?? 'password',
      createdAt: read('created_at', time),
      updatedAt: read('updated_at', time),
      lastLogin: read('last_login', time),
    },
    roles,
    googleSubjects,
  }
}

function excessOf(column: Column, items: string[], most: number): string | undefined {
  if (items.length <= most) return undefined
  return `${column} has ${items.length} entries, and a user can have at most ${most}`
}

const isExported = (cells: Cells) => EXPORT_COLUMNS.every((column) => column in cells)

function readEmail(value: unknown) {
  try {
    return parseEmail(readText(Email, value))
  } catch (error) {
    throw error instanceof ApiError ? bad(value, 'must be an email address') : error
  }
}

const readSubjects = (value: unknown) => [
  ...new Set(readList(value).map((subject) => readText(ShortText, subject).trim())),
]
