import { Suspense } from 'react'
import { keyturn } from '../../../lib/keyturn'

async function Title({ id }: { id: string }) {
  const auth = await keyturn.getAuth()
  const { data, error } = await auth.getMe()
  return <h1>{error ? `Refused: ${error.code}` : `Note ${id} of ${data.name}`}</h1>
}

export default async function Note({ params }: { params: Promise<{ id: string }> }) {
  return (
    <Suspense>
      <Title id={(await params).id} />
    </Suspense>
  )
}
