import type { Schemas } from '@keyturn/sdk'
import { useState } from 'react'
import { auth } from '../api/client.ts'
import { unwrap } from '../api/refusal.ts'
import { Button } from '../ui/button.tsx'
import { CodeField, CurrentPassword } from '../ui/fields.tsx'
import { type Fields, Form } from '../ui/form.tsx'
import { Copyable } from '../ui/values.tsx'
import { StartAgain } from './codes.tsx'
import { Panel } from './panel.tsx'

export interface EnrolmentProps {
  me: Schemas['User']
  onDone(): void
  onBack(): void
}

/** Adds an authenticator app, which also counts as this session's second factor. */
export function Enrolment({ me, onDone, onBack }: EnrolmentProps) {
  const [setup, setSetup] = useState<Schemas['TotpSetup']>()
  const [recovery, setRecovery] = useState<Schemas['RecoveryCodes']>()

  if (recovery) {
    return (
      <Panel
        title="Keep your recovery codes"
        description="Each stands in for the app once. They are not shown again."
      >
        <div className="boxed">
          <Copyable text={recovery.recovery_codes.join('\n')} what="the recovery codes" />
        </div>
        <Button tone="primary" onClick={() => onDone()}>
          Open the console
        </Button>
      </Panel>
    )
  }
  if (!setup) return <Proof me={me} onStarted={setSetup} onBack={onBack} />
  return (
    <Panel title="Scan this with your app" description="Or type the key into it.">
      <img
        className="qr"
        alt="The key as a QR code"
        src={`data:image/svg+xml,${encodeURIComponent(setup.qr_svg)}`}
      />
      <div className="boxed">
        <Copyable text={setup.secret} what="the key" />
      </div>
      <Form
        submit="Confirm"
        send={({ text }) => auth.confirmTotp({ code: text('code') })}
        onDone={setRecovery}
      >
        <CodeField label="Code" name="code" inputMode="numeric" />
      </Form>
      <StartAgain onBack={onBack} />
    </Panel>
  )
}

interface ProofProps extends Omit<EnrolmentProps, 'onDone'> {
  onStarted(setup: Schemas['TotpSetup']): void
}

function Proof({ me, onStarted, onBack }: ProofProps) {
  const [isMailed, setMailed] = useState(false)

  async function start({ text }: Fields) {
    const method = me.has_password ? 'password' : 'email_code'
    await unwrap(auth.reauthenticate({ [method]: text(method) }))
    return auth.startTotp()
  }

  return (
    <Panel title={isMailed ? 'Check your mail' : 'Confirm that it is you'}>
      {me.has_password || isMailed ? (
        <Form submit="Continue" send={start} onDone={onStarted}>
          {me.has_password ? (
            <CurrentPassword />
          ) : (
            <CodeField label="Mailed code" name="email_code" inputMode="numeric" />
          )}
        </Form>
      ) : (
        <Form
          submit="Mail me a code"
          send={() => auth.requestEmailCode({ email: me.email })}
          onDone={() => setMailed(true)}
        />
      )}
      <StartAgain onBack={onBack} />
    </Panel>
  )
}
