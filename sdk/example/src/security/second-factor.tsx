import type { Outcome, Schemas } from '@keyturn/sdk'
import { useAuth } from '@keyturn/sdk/react'
import { useState } from 'react'
import { CodeField, Form } from '../form.tsx'
import type { CardProps } from './use-proof.tsx'

export function SecondFactor({ user, withProof, onChange }: CardProps) {
  const auth = useAuth()
  const [setup, setSetup] = useState<Schemas['TotpSetup']>()
  const [codes, setCodes] = useState<string[]>()

  async function start() {
    const result = await withProof(() => auth.startTotp())
    setSetup(result.data)
    return result
  }

  function showCodes(result: Outcome<'confirmTotp' | 'renewRecoveryCodes'>) {
    if (result.error) return result
    setSetup(undefined)
    setCodes(result.data.recovery_codes)
    onChange()
    return result
  }

  return (
    <section aria-label="Authenticator app">
      <h2>
        Authenticator app <span className="badge">{user.second_factor ? 'on' : 'off'}</span>
      </h2>
      {setup && (
        <Form
          button="Turn on"
          send={(field) => auth.confirmTotp({ code: field('code') }).then(showCodes)}
        >
          <p>Scan this with your app, or type the key into it.</p>
          <img
            className="qr"
            alt="QR code of the key"
            src={`data:image/svg+xml,${encodeURIComponent(setup.qr_svg)}`}
          />
          <code>{setup.secret.replace(/.{4}/g, '$& ')}</code>
          <CodeField label="The app's code" name="code" inputMode="numeric" />
        </Form>
      )}
      {!setup && !user.second_factor && (
        <Form button="Set up" send={start}>
          <p className="quiet">Signing in will also ask for a code from your phone.</p>
        </Form>
      )}
      {user.second_factor && codes && <RecoveryCodes codes={codes} />}
      {user.second_factor && (
        <>
          <Form
            plain
            button="New recovery codes"
            send={() => withProof(() => auth.renewRecoveryCodes()).then(showCodes)}
          />
          <Form
            plain
            button="Turn off"
            send={() => withProof(() => auth.removeTotp())}
            onSuccess={onChange}
          />
        </>
      )}
    </section>
  )
}

const RecoveryCodes = ({ codes }: { codes: string[] }) => (
  <>
    <p>Keep these safe. Each stands in for your phone once, and they are not shown again.</p>
    <div className="codes">
      {codes.map((code) => (
        <code key={code}>{code}</code>
      ))}
    </div>
  </>
)
