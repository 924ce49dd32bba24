import type { Schemas } from '@keyturn/sdk'
import { Badge } from '../ui/values.tsx'

export interface UserProps {
  user: Schemas['User']
}

export function UserStatus({ user }: UserProps) {
  if (!user.is_active) return <Badge tone="bad">Deactivated</Badge>
  if (!user.email_verified) return <Badge tone="warning">Unverified</Badge>
  return <Badge tone="good">Active</Badge>
}
