import type { Result, Schemas } from '@keyturn/sdk'
import { auth } from '../api/client.ts'
import { findUserId, isId } from '../api/find-users.ts'
import { useFilters } from '../api/use-filters.ts'
import { type Page, type Paging, usePaged } from '../api/use-paged.ts'
import { FilterSelect, SearchBox } from '../ui/filters.tsx'
import { PageHeader } from '../ui/page.tsx'
import { EVENT_NAMES } from './event-names.ts'
import { Events } from './events.tsx'

const HOUR_MS = 3_600_000

const PERIODS = [
  { value: '1h', label: 'Last hour', hours: 1 },
  { value: '24h', label: 'Last 24 hours', hours: 24 },
  { value: '7d', label: 'Last 7 days', hours: 7 * 24 },
  { value: '30d', label: 'Last 30 days', hours: 30 * 24 },
]

async function listEvents(
  filters: Record<string, string | undefined>,
  paging: Paging,
): Promise<Result<Page<Schemas['AuditEvent']>>> {
  const user = filters.user?.trim() || undefined
  const organization_id = filters.organization?.trim() || undefined
  const user_id = user && (await findUserId(user))
  const namesNobody = (user && !user_id) || (organization_id && !isId(organization_id))
  if (namesNobody) return { data: { items: [], next_cursor: null } }

  const period = PERIODS.find(({ value }) => value === filters.since)
  const since = period && new Date(Date.now() - period.hours * HOUR_MS).toISOString()
  const type = filters.type as Schemas['AuditEventType'] | undefined
  return auth.listAuditEvents({ user_id, organization_id, type, since, ...paging })
}

export function AuditPage() {
  const { filters } = useFilters()
  const paged = usePaged(['audit', filters], (paging) => listEvents(filters, paging))
  return (
    <>
      <PageHeader title="Audit log" description="Who did what, newest first." />
      <search className="toolbar">
        <SearchBox name="user" label="User" placeholder="User email or ID" />
        <SearchBox name="organization" label="Organization" placeholder="Organization ID" />
        <FilterSelect name="type" label="Event">
          <option value="">Any event</option>
          {Object.entries(EVENT_NAMES).map(([type, name]) => (
            <option key={type} value={type}>
              {name}
            </option>
          ))}
        </FilterSelect>
        <FilterSelect name="since" label="Period">
          <option value="">Any time</option>
          {PERIODS.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </FilterSelect>
      </search>
      <Events paged={paged} hint="None matches these filters. An address or ID must be whole." />
    </>
  )
}
