import { addPasskey } from '@keyturn/sdk/passkeys'
import { useAuth } from '@keyturn/sdk/react'
import { Field, Form } from '../form.tsx'
import { useAnswer } from '../use-answer.ts'
import type { CardProps } from './use-proof.tsx'

const toDate = (time: string) => new Date(time).toLocaleDateString([], { dateStyle: 'medium' })

export function Passkeys({ withProof }: CardProps) {
  const auth = useAuth()
  const { data, reload } = useAnswer(auth.listPasskeys)
  return (
    <section aria-label="Passkeys">
      <h2>Passkeys</h2>
      <p className="quiet">A passkey signs you in with no password and no code.</p>
      <ul>
        {data?.items.map(({ id, name, last_used_at }) => (
          <li key={id}>
            <div>
              {name}
              <small>{last_used_at ? `Last used ${toDate(last_used_at)}` : 'Not used yet'}</small>
            </div>
            <button
              type="button"
              onClick={() => withProof(() => auth.deletePasskey({ passkey_id: id })).then(reload)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <Form
        inline
        button="Add"
        send={(field) => withProof(() => addPasskey(auth, { name: field('name') }))}
        onSuccess={reload}
      >
        <Field label="Name of a new passkey" name="name" placeholder="Work laptop" />
      </Form>
    </section>
  )
}
