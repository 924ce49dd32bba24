import type { ComponentType } from 'react'
import { Redirect } from 'wouter'
import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { AuditTrail } from '../audit/events.tsx'
import { Avatar } from '../ui/entity.tsx'
import { Found } from '../ui/not-found.tsx'
import { PageHeader, Tabs } from '../ui/page.tsx'
import { Access } from './access.tsx'
import { Memberships } from './memberships.tsx'
import { Metadata } from './metadata.tsx'
import { Profile } from './profile.tsx'
import { Sessions } from './sessions.tsx'
import { SignInMethods } from './sign-in-methods.tsx'
import { UserRoles } from './user-roles.tsx'
import { type UserProps, UserStatus } from './user-status.tsx'

const back = { href: '/users', label: 'Users' }

const Overview = ({ user }: UserProps) => (
  <div className="columns">
    <div>
      <Profile user={user} />
      <Metadata user={user} />
    </div>
    <div>
      <UserRoles user={user} />
      <Access user={user} />
    </div>
  </div>
)

const TABS: { path?: string; label: string; Content: ComponentType<UserProps> }[] = [
  { label: 'Overview', Content: Overview },
  { path: 'sign-in', label: 'Sign-in methods', Content: SignInMethods },
  { path: 'sessions', label: 'Sessions', Content: Sessions },
  { path: 'organizations', label: 'Organizations', Content: Memberships },
  { path: 'audit', label: 'Audit trail', Content: ({ user }) => <AuditTrail user_id={user.id} /> },
]

export function UserPage({ id, tab }: { id: string; tab: string | undefined }) {
  const query = useAnswer(['user', id], () => auth.getUser({ user_id: id }))
  const home = `/users/${id}`
  const links = TABS.map(({ label, path }) => [label, path ? `${home}/${path}` : home])
  const Content = TABS.find(({ path }) => path === tab)?.Content
  if (!Content) return <Redirect to={home} replace />

  return (
    <Found query={query} what="user" back={back}>
      {(user) => (
        <>
          <PageHeader
            title={user.name ?? user.email}
            back={back}
            picture={<Avatar name={user.name ?? user.email} />}
            description={
              <>
                {user.name && <span>{user.email}</span>}
                <UserStatus user={user} />
              </>
            }
          />
          <Tabs label="About this user" tabs={Object.fromEntries(links)} />
          <Content user={user} />
        </>
      )}
    </Found>
  )
}
