import type { Schemas } from '@keyturn/sdk'
import { auth } from '../api/client.ts'
import { invalidField } from '../api/refusal.ts'
import { DialogAction } from '../ui/actions.tsx'
import { TextArea } from '../ui/fields.tsx'
import { Card } from '../ui/page.tsx'
import { formatJson } from '../ui/values.tsx'
import type { UserProps } from './user-status.tsx'

type Values = Schemas['Metadata']

const KINDS = [
  { name: 'app_metadata', title: 'App metadata', rule: 'Only administration writes it.' },
  { name: 'user_metadata', title: 'User metadata', rule: 'The user can write it too.' },
] as const

function parseObject(field: string, text: string): Values {
  let value: unknown
  try {
    value = JSON.parse(text.trim() || '{}')
  } catch (error) {
    throw invalidField(field, `is not valid: ${(error as SyntaxError).message}`)
  }
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  if (!isObject) throw invalidField(field, 'must be an object, in braces')
  return value as Values
}

/** The API merges by key, so a key that was not edited keeps what others have written meanwhile. */
function difference(before: Values, after: Values): Values {
  const removed = Object.keys(before).filter((key) => !Object.hasOwn(after, key))
  const changed = Object.entries(after).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]),
  )
  return Object.fromEntries([...removed.map((key) => [key, null]), ...changed])
}

export const Metadata = ({ user }: UserProps) =>
  KINDS.map(({ name, title, rule }) => (
    <Card
      key={name}
      title={title}
      description={rule}
      actions={
        <DialogAction
          label="Edit"
          subject={title.toLowerCase()}
          title={`Edit the ${title.toLowerCase()}`}
          description="A key that you remove is deleted."
          submit="Save"
          done="The metadata was saved."
          send={({ text }) =>
            auth.updateUser({
              user_id: user.id,
              [name]: difference(user[name] ?? {}, parseObject(name, text(name))),
            })
          }
        >
          <TextArea
            label="JSON"
            name={name}
            rows={12}
            defaultValue={formatJson(user[name] ?? {})}
          />
        </DialogAction>
      }
    >
      <pre>{formatJson(user[name] ?? {})}</pre>
    </Card>
  ))
