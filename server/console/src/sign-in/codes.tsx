import { useState } from 'react'
import { auth } from '../api/client.ts'
import { Button } from '../ui/button.tsx'
import { CodeField, Field } from '../ui/fields.tsx'
import { Form } from '../ui/form.tsx'
import { Panel } from './panel.tsx'

export const StartAgain = ({ onBack }: { onBack(): void }) => (
  <Button tone="quiet" onClick={onBack}>
    Start again
  </Button>
)

export const SecondStep = ({ challenge, onBack }: { challenge: string; onBack(): void }) => (
  <Panel
    title="One more step"
    description="Type the code that your authenticator app shows, or a recovery code."
  >
    <Form
      submit="Verify"
      send={({ text }) => auth.verifySecondFactor({ challenge, code: text('code') })}
    >
      <CodeField label="Code" name="code" />
    </Form>
    <StartAgain onBack={onBack} />
  </Panel>
)

interface EmailCodeProps {
  onChallenge(challenge: string | undefined): void
  onBack(): void
}

export function EmailCode({ onChallenge, onBack }: EmailCodeProps) {
  const [sentTo, setSentTo] = useState<string>()

  async function request(email: string) {
    const result = await auth.requestEmailCode({ email })
    if (!result.error) setSentTo(email)
    return result
  }

  async function logIn(email: string, code: string) {
    const result = await auth.loginWithEmailCode({ email, code })
    onChallenge(result.error?.challenge)
    return result
  }

  return sentTo ? (
    <Panel key="code" title="Check your mail" description={`A code is on its way to ${sentTo}.`}>
      <Form submit="Sign in" send={({ text }) => logIn(sentTo, text('code'))}>
        <CodeField label="Mailed code" name="code" inputMode="numeric" />
      </Form>
      <StartAgain onBack={onBack} />
    </Panel>
  ) : (
    <Panel title="Sign in with a mailed code">
      <Form submit="Send a code" send={({ text }) => request(text('email'))}>
        <Field label="Email" name="email" inputMode="email" autoComplete="username" required />
      </Form>
      <StartAgain onBack={onBack} />
    </Panel>
  )
}
