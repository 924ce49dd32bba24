import type { SecondFactorError } from '@keyturn/sdk'
import { useAuth } from '@keyturn/sdk/react'
import { useState } from 'react'
import { CodeField, Field, Form } from './form.tsx'

interface SecondStepProps {
  refusal: SecondFactorError
  onBack(): void
  onSuccess?(): void
}

export function SecondStep({ refusal, onBack, onSuccess }: SecondStepProps) {
  const auth = useAuth()
  const { challenge, methods } = refusal
  return (
    <section className="narrow">
      <h1>One more step</h1>
      <p className="quiet">
        Type the code that your authenticator app shows
        {methods.includes('recovery_code') && ', or one of your recovery codes'}.
      </p>
      <Form
        button="Sign in"
        send={(field) => auth.verifySecondFactor({ challenge, code: field('code') })}
        onSuccess={onSuccess}
      >
        <CodeField label="Code" name="code" />
      </Form>
      <button type="button" className="link" onClick={onBack}>
        Start again
      </button>
    </section>
  )
}

export function EmailCodeSignIn(props: { onSecondFactor(refusal: SecondFactorError): void }) {
  const auth = useAuth()
  const [email, setEmail] = useState<string>()

  if (!email) {
    return (
      <Form
        key="request"
        button="Send a code"
        send={async (field) => {
          const result = await auth.requestEmailCode({ email: field('email') })
          if (!result.error) setEmail(field('email'))
          return result
        }}
      >
        <Field label="Email" name="email" inputMode="email" autoComplete="username" />
      </Form>
    )
  }
  return (
    <Form
      button="Continue"
      send={async (field) => {
        const result = await auth.loginWithEmailCode({ email, code: field('code') })
        if (result.error?.code === 'SECOND_FACTOR_REQUIRED') props.onSecondFactor(result.error)
        return result
      }}
    >
      <p className="quiet">A code is on its way to {email}.</p>
      <CodeField label="Mailed code" name="code" inputMode="numeric" />
    </Form>
  )
}
