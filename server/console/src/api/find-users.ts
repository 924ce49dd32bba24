import type { Result, Schemas } from '@keyturn/sdk'
import { auth } from './client.ts'
import { invalidField, unwrap } from './refusal.ts'
import type { Page, Paging } from './use-paged.ts'

type User = Schemas['User']

export const isId = (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)

/** Users whose address or name begins with the text, after those whose id or external id it is. */
export async function searchUsers(text: string, paging: Paging): Promise<Result<Page<User>>> {
  const [found, exact] = await Promise.all([
    auth.listUsers({ q: text || undefined, ...paging }),
    text && !paging.cursor ? lookUp(text) : [],
  ])
  if (found.error) return found
  const byId = new Map([...exact, ...found.data.items].map((user) => [user.id, user]))
  return { data: { ...found.data, items: [...byId.values()] } }
}

async function lookUp(id: string): Promise<User[]> {
  const { items } = await unwrap(auth.listUsers({ external_id: id }))
  if (!isId(id)) return items
  const result = await auth.getUser({ user_id: id })
  if (result.error?.code === 'NOT_FOUND') return items
  return [await unwrap(result), ...items]
}

/** The id of the user with this address. An id is given back as it is. */
export async function findUserId(text: string): Promise<string | undefined> {
  if (isId(text)) return text
  const { items } = await unwrap(auth.listUsers({ q: text, limit: 100 }))
  return items.find(({ email }) => email.toLowerCase() === text.toLowerCase())?.id
}

export async function requireUserId(field: string, text: string): Promise<string> {
  const id = await findUserId(text.trim())
  if (!id) throw invalidField(field, 'must be the whole address or the id of a user')
  return id
}
