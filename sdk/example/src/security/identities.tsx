import type { Schemas } from '@keyturn/sdk'
import { useAuth } from '@keyturn/sdk/react'
import { Form } from '../form.tsx'
import { useAnswer } from '../use-answer.ts'
import type { CardProps } from './use-proof.tsx'

export function Identities({
  withProof,
  providers,
}: CardProps & Pick<Schemas['SignInMethods'], 'providers'>) {
  const auth = useAuth()
  const { data, reload } = useAnswer(auth.listIdentities)
  const nameOf = (id: string) => providers.find((provider) => provider.id === id)?.name ?? id
  return (
    <section aria-label="Linked accounts">
      <h2>Linked accounts</h2>
      {data?.items.map(({ id, provider, email }) => (
        <Form
          key={id}
          inline
          plain
          button="Unlink"
          send={() => withProof(() => auth.unlinkIdentity({ identity_id: id }))}
          onSuccess={reload}
        >
          <div>
            {nameOf(provider)}
            <small>{email}</small>
          </div>
        </Form>
      ))}
      {providers.map(({ id, name }) => (
        <Form
          key={id}
          plain
          button={`Link ${name}`}
          send={() => withProof(() => auth.linkProvider({ provider: id }))}
        />
      ))}
    </section>
  )
}
