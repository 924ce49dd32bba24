import type { Schemas } from '@keyturn/sdk'
import { Building2, LogOut, ScrollText, Shield, Users, Webhook } from 'lucide-react'
import { Link, Redirect, Route, Switch, useLocation } from 'wouter'
import { auth } from './api/client.ts'
import { AuditPage } from './audit/audit-page.tsx'
import { OrganizationPage } from './organizations/organization-page.tsx'
import { OrganizationsPage } from './organizations/organizations-page.tsx'
import { RolesPage } from './roles/roles-page.tsx'
import { returnPath } from './sign-in/providers.tsx'
import { Brand } from './ui/brand.tsx'
import { Button } from './ui/button.tsx'
import { Person } from './ui/entity.tsx'
import { NotFound } from './ui/not-found.tsx'
import { focusHeading } from './ui/page.tsx'
import { Toasts } from './ui/toasts.tsx'
import { UserPage } from './users/user-page.tsx'
import { UsersPage } from './users/users-page.tsx'
import { WebhookPage } from './webhooks/webhook-page.tsx'
import { WebhooksPage } from './webhooks/webhooks-page.tsx'

const SECTIONS = [
  { href: '/users', label: 'Users', Icon: Users },
  { href: '/organizations', label: 'Organizations', Icon: Building2 },
  { href: '/roles', label: 'Roles', Icon: Shield },
  { href: '/webhooks', label: 'Webhooks', Icon: Webhook },
  { href: '/audit', label: 'Audit log', Icon: ScrollText },
]

export function Shell({ me }: { me: Schemas['User'] }) {
  const [path] = useLocation()
  return (
    <Toasts>
      <div className="shell">
        <header className="sidebar">
          <button type="button" className="skip" onClick={focusHeading}>
            Skip to the content
          </button>
          <Brand />
          <nav aria-label="Sections">
            {SECTIONS.map(({ href, label, Icon }) => (
              <Link key={href} href={href} aria-current={path.startsWith(href) && 'page'}>
                <Icon />
                {label}
              </Link>
            ))}
          </nav>
          <div className="account">
            <Person name={me.name} email={me.email} />
            <Button
              tone="quiet"
              aria-label="Sign out"
              title="Sign out"
              onClick={() => auth.logout()}
            >
              <LogOut />
            </Button>
          </div>
        </header>
        <main>
          <Pages />
        </main>
      </div>
    </Toasts>
  )
}

const Pages = () => (
  <Switch>
    <Route path="/users" component={UsersPage} />
    <Route path="/users/:id/:tab?">
      {({ id, tab }) => <UserPage key={id} id={id} tab={tab} />}
    </Route>
    <Route path="/organizations" component={OrganizationsPage} />
    <Route path="/organizations/:id/:tab?">
      {({ id, tab }) => <OrganizationPage key={id} id={id} tab={tab} />}
    </Route>
    <Route path="/roles" component={RolesPage} />
    <Route path="/webhooks" component={WebhooksPage} />
    <Route path="/webhooks/:id">{({ id }) => <WebhookPage key={id} id={id} />}</Route>
    <Route path="/audit" component={AuditPage} />
    <Route path="/callback">{() => <Redirect to={returnPath()} replace />}</Route>
    <Route path="/">
      <Redirect to="/users" replace />
    </Route>
    <Route>
      <NotFound what="page" back={{ href: '/users', label: 'Users' }} />
    </Route>
  </Switch>
)
