import { useQuery } from '@tanstack/react-query'
import { useLocation } from 'wouter'
import { auth, consoleUrl, tabStorage } from '../api/client.ts'
import { Form } from '../ui/form.tsx'
import { Loading, Notice } from '../ui/states.tsx'
import { SecondStep, StartAgain } from './codes.tsx'
import { Panel } from './panel.tsx'

const RETURN_PATH = 'return-path'

/** The page that was asked for before the browser left for a provider. */
export const returnPath = () => tabStorage.getItem(RETURN_PATH) ?? '/'

export function ProviderButton({ id, name }: { id: string; name: string }) {
  const [path] = useLocation()
  async function leave() {
    tabStorage.setItem(RETURN_PATH, path + location.search)
    const redirect_uri = `${consoleUrl}/callback`
    return { data: await auth.startProviderLogin({ provider: id, redirect_uri }) }
  }
  return <Form tone="plain" submit={`Continue with ${name}`} send={leave} />
}

export function ProviderReturn() {
  const [, navigate] = useLocation()
  const { data } = useQuery({
    queryKey: ['provider-return'],
    queryFn: () => auth.finishProviderLogin(),
    staleTime: 'static',
  })
  const onBack = () => navigate(returnPath(), { replace: true })

  const error = data?.error
  if (error?.challenge) return <SecondStep challenge={error.challenge} onBack={onBack} />
  return error ? (
    <Panel title="That did not work">
      <Notice>{error.detail}</Notice>
      <StartAgain onBack={onBack} />
    </Panel>
  ) : (
    <Panel title="Signing in">
      <Loading />
    </Panel>
  )
}
