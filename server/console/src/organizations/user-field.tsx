import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useId, useState } from 'react'
import { auth } from '../api/client.ts'
import { unwrap } from '../api/refusal.ts'
import { Field } from '../ui/fields.tsx'

/** Takes a user's address or id, and suggests addresses. `requireUserId` reads its text. */
export function UserField({ label, name }: { label: string; name: string }) {
  const list = useId()
  const [q, setQ] = useState('')
  const { data } = useQuery({
    queryKey: ['suggestions', q],
    queryFn: ({ signal }) => unwrap(auth.listUsers({ q, limit: 8 }, { signal })),
    enabled: q.length >= 2,
    placeholderData: keepPreviousData,
  })

  return (
    <>
      <Field
        label={label}
        name={name}
        list={list}
        required
        hint="The address or ID of an existing user."
        onChange={({ target }) => setQ(target.value.trim())}
      />
      <datalist id={list}>
        {data?.items.map((user) => (
          <option key={user.id} value={user.email} label={user.name ?? undefined} />
        ))}
      </datalist>
    </>
  )
}
