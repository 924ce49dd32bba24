import type { Outcome } from '@keyturn/sdk'
import { signInWithPasskey } from '@keyturn/sdk/passkeys'
import { useState } from 'react'
import { useRoute } from 'wouter'
import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { Button } from '../ui/button.tsx'
import { CurrentPassword, Field } from '../ui/fields.tsx'
import { Form } from '../ui/form.tsx'
import { Loaded } from '../ui/states.tsx'
import { EmailCode, SecondStep } from './codes.tsx'
import { Panel } from './panel.tsx'
import { ProviderButton, ProviderReturn } from './providers.tsx'

export function SignIn() {
  const methods = useAnswer(['methods'], () => auth.getSignInMethods())
  const [isBackFromProvider] = useRoute('/callback')
  const [isByMail, setByMail] = useState(false)
  const [challenge, setChallenge] = useState<string>()

  async function logIn(email: string, password: string): Promise<Outcome<'login'>> {
    const result = await auth.login({ email, password })
    setChallenge(result.error?.challenge)
    return result
  }

  function startAgain(): void {
    setChallenge(undefined)
    setByMail(false)
  }

  if (isBackFromProvider) return <ProviderReturn />
  if (challenge) return <SecondStep challenge={challenge} onBack={startAgain} />
  if (isByMail) return <EmailCode onChallenge={setChallenge} onBack={startAgain} />
  return (
    <Panel title="Sign in" description="Use an account that has the admin role.">
      <Form submit="Sign in" send={({ text }) => logIn(text('email'), text('password'))}>
        <Field label="Email" name="email" inputMode="email" autoComplete="username" required />
        <CurrentPassword />
      </Form>
      <Loaded query={methods}>
        {({ passkeys, email_code, providers }) => (
          <div className="other-ways">
            {passkeys && (
              <Form tone="plain" submit="Use a passkey" send={() => signInWithPasskey(auth)} />
            )}
            {email_code && <Button onClick={() => setByMail(true)}>Use a mailed code</Button>}
            {providers.map((provider) => (
              <ProviderButton key={provider.id} {...provider} />
            ))}
          </div>
        )}
      </Loaded>
    </Panel>
  )
}
