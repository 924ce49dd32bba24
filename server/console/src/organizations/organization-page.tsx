import type { Schemas } from '@keyturn/sdk'
import { Redirect, useLocation } from 'wouter'
import { auth } from '../api/client.ts'
import { useAnswer } from '../api/queries.tsx'
import { AuditTrail } from '../audit/events.tsx'
import { DialogAction } from '../ui/actions.tsx'
import { Avatar } from '../ui/entity.tsx'
import { Field } from '../ui/fields.tsx'
import { Found } from '../ui/not-found.tsx'
import { PageHeader, Tabs } from '../ui/page.tsx'
import { Badge, Copyable } from '../ui/values.tsx'
import { Members } from './members.tsx'

const back = { href: '/organizations', label: 'Organizations' }

export function OrganizationPage({ id, tab }: { id: string; tab: string | undefined }) {
  const query = useAnswer(['organization', id], () =>
    auth.getOrganizationAsAdmin({ organization_id: id }),
  )
  const home = `/organizations/${id}`
  if (tab && tab !== 'audit') return <Redirect to={home} replace />

  return (
    <Found query={query} what="organization" back={back}>
      {(organization) => (
        <>
          <PageHeader
            title={organization.name}
            back={back}
            picture={<Avatar name={organization.name} isSquare />}
            description={
              <>
                <Badge>{organization.plan}</Badge>
                <Copyable text={organization.id} what="the organization ID" />
              </>
            }
          >
            <Changes {...organization} />
          </PageHeader>
          <Tabs
            label="About this organization"
            tabs={{ Members: home, 'Audit trail': `${home}/audit` }}
          />
          {tab ? <AuditTrail organization_id={id} /> : <Members organization_id={id} />}
        </>
      )}
    </Found>
  )
}

function Changes({ id: organization_id, name, plan }: Schemas['OrganizationSummary']) {
  const [, navigate] = useLocation()
  return (
    <>
      <DialogAction
        label="Rename"
        title="Rename the organization"
        submit="Save"
        done="The organization was renamed."
        send={({ text }) => auth.updateOrganizationAsAdmin({ organization_id, name: text('name') })}
      >
        <Field label="Name" name="name" defaultValue={name} required />
      </DialogAction>
      <DialogAction
        label="Change plan"
        title="Change the plan"
        submit="Save"
        done="The plan was changed."
        send={({ text }) => auth.setOrganizationPlan({ organization_id, plan: text('plan') })}
      >
        <Field
          label="Plan"
          name="plan"
          defaultValue={plan}
          required
          hint="A name that your app knows, in lower case."
        />
      </DialogAction>
      <DialogAction
        label="Delete"
        subject="organization"
        tone="danger"
        title="Delete this organization?"
        description={`${name} is deleted, with its memberships and invitations. Its members keep their accounts. This cannot be undone.`}
        submit="Delete organization"
        isDestructive
        done="The organization was deleted."
        send={() => auth.deleteOrganizationAsAdmin({ organization_id })}
        onDone={() => navigate(back.href, { replace: true })}
      />
    </>
  )
}
