import type { Schemas } from '@keyturn/sdk'
import { invalidField } from '../api/refusal.ts'
import { Checkbox, Field } from '../ui/fields.tsx'
import { type Fields, useFault } from '../ui/form.tsx'

type EventType = Schemas['WebhookEventType']

/** A type that is added to the spec does not compile until it is here. */
const EVENTS: Record<EventType, string> = {
  'user.created': 'A user is created',
  'user.updated': 'A user changes',
  'user.deleted': 'A user is deleted',
  'organization.created': 'An organization is created',
  'organization.updated': 'An organization changes',
  'organization.deleted': 'An organization is deleted',
  'member.added': 'A member joins',
  'member.updated': "A member's role changes",
  'member.removed': 'A member leaves',
  'role.updated': 'A role changes',
  'role.deleted': 'A role is deleted',
}

export function readWebhook({ text, all }: Fields) {
  const events = all('events') as EventType[]
  if (events.length === 0) throw invalidField('events', 'must include at least one')
  return { url: text('url').trim(), description: text('description'), events }
}

export function WebhookFields({ url, description, events }: Partial<Schemas['Webhook']>) {
  const fault = useFault('events')
  return (
    <>
      <Field
        label="URL"
        name="url"
        type="url"
        defaultValue={url}
        placeholder="https://api.example.com/webhooks"
        required
      />
      <Field label="Description" name="description" defaultValue={description} />
      <fieldset>
        <legend>Events</legend>
        <div className="choices">
          {Object.entries(EVENTS).map(([type, meaning]) => (
            <Checkbox
              key={type}
              name="events"
              value={type}
              defaultChecked={events?.includes(type as EventType)}
              aria-invalid={Boolean(fault)}
              aria-describedby={fault && 'events-fault'}
              label={
                <>
                  <code>{type}</code> <span className="muted">{meaning}</span>
                </>
              }
            />
          ))}
        </div>
        {fault && (
          <p id="events-fault" className="fault">
            Events {fault}.
          </p>
        )}
      </fieldset>
    </>
  )
}
