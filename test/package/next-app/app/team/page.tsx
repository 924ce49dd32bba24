import { keyturn } from '../../lib/keyturn'

async function createTwo() {
  'use server'
  for (const name of ['First', 'Second']) {
    const auth = await keyturn.getAuth()
    const { data, error } = await auth.createOrganization({ name })
    if (error) throw new Error(error.detail)
    await auth.switchOrganization({ organization_id: data.id })
  }
}

async function signOutInPlace() {
  'use server'
  await (await keyturn.getAuth()).logout()
}

/** It does what a careless page would: prints the whole session, and tries to refresh. */
export default async function Team() {
  const auth = await keyturn.getAuth()
  const session = await auth.getSession()
  const { error } = await auth.refresh()
  return (
    <form>
      <h1>{session ? `Role: ${session.claims.org?.role ?? 'none'}` : 'Nobody'}</h1>
      <p>{error?.code}</p>
      <pre>{JSON.stringify(session)}</pre>
      <button type="submit" formAction={createTwo}>
        Create two
      </button>
      <button type="submit" formAction={signOutInPlace}>
        Leave
      </button>
    </form>
  )
}
