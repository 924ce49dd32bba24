import type { Result, Schemas } from '@keyturn/sdk'
import { reauthenticateWithPasskey } from '@keyturn/sdk/passkeys'
import { useAuth } from '@keyturn/sdk/react'
import { useState } from 'react'
import { CodeField, Field, Form } from '../form.tsx'

/** Makes a call. If that wants a recent proof, asks the user for one and makes it again. */
export type WithProof = <Outcome extends Result<unknown>>(
  call: () => Promise<Outcome>,
) => Promise<Outcome>

/** What each card of the security page is given. */
export interface CardProps {
  user: Schemas['User']
  withProof: WithProof
  onChange(): void
}

interface Question {
  methods: string[]
  answer(isProved: boolean): void
}

export function useProof(user: Schemas['User']) {
  const [question, setQuestion] = useState<Question>()

  const withProof: WithProof = async (call) => {
    const first = await call()
    if (first.error?.code !== 'REAUTHENTICATION_REQUIRED') return first
    const { methods = [] } = first.error
    const isProved = await new Promise<boolean>((answer) => setQuestion({ methods, answer }))
    setQuestion(undefined)
    return isProved ? call() : first
  }
  return { withProof, dialog: question && <ProofDialog user={user} {...question} /> }
}

const openAsModal = (dialog: HTMLDialogElement | null) => dialog?.showModal()

function ProofDialog({ user, methods, answer }: Question & { user: Schemas['User'] }) {
  const auth = useAuth()
  const byPassword = methods.includes('password')
  const byMail = !byPassword && methods.includes('email_code')
  const onSuccess = () => answer(true)

  return (
    <dialog ref={openAsModal} aria-labelledby="proof-title" onClose={() => answer(false)}>
      <section>
        <h2 id="proof-title">Confirm that it is you</h2>
        {byMail && (
          <Form
            plain
            button="Mail me a code"
            success="Sent."
            send={() => auth.requestEmailCode({ email: user.email })}
          />
        )}
        {(byPassword || byMail) && (
          <Form
            button="Confirm"
            onSuccess={onSuccess}
            send={(field) =>
              auth.reauthenticate({
                [byPassword ? 'password' : 'email_code']: field('secret'),
                code: field('code') || undefined,
              })
            }
          >
            {byPassword ? (
              <Field
                label="Password"
                name="secret"
                type="password"
                autoComplete="current-password"
              />
            ) : (
              <CodeField label="Mailed code" name="secret" inputMode="numeric" />
            )}
            {user.second_factor && <CodeField label="App code or recovery code" name="code" />}
          </Form>
        )}
        {methods.includes('passkey') && (
          <Form
            plain
            button="Use a passkey"
            onSuccess={onSuccess}
            send={() => reauthenticateWithPasskey(auth)}
          />
        )}
        <button type="button" className="link" onClick={() => answer(false)}>
          Cancel
        </button>
      </section>
    </dialog>
  )
}
