import { eq } from 'drizzle-orm'
import type { Role, RolePage } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { beyondServiceKey } from '#openapi/runtime/service-keys.ts'
import type { Store } from '../../platform/db/database.ts'
import { isDuplicate } from '../../platform/db/errors.ts'
import { after, newId, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { roles } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import { audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { announce } from '../../records/events.ts'
import { lockRole, roleColumns } from '../../records/roles.ts'

export async function listRoles({ db }: Store, page: PageRequest): Promise<RolePage> {
  const rows = await db
    .select(roleColumns)
    .from(roles)
    .where(after(roles.id, page))
    .orderBy(roles.id)
    .limit(page.limit + 1)
  return toPage(rows, page, (role) => role)
}

export function createRole(
  services: Services,
  admin: Administrator,
  { name, description = '' }: { name: string; description?: string },
): Promise<Role> {
  const role = { id: newId(), name, description }
  return asAdministrator(services, admin, async (tx) => {
    await tx.insert(roles).values(role).catch(refuseTakenName)
    await audit(tx, admin, services.now(), 'role.created', { detail: { role: name } })
    return role
  })
}

export function updateRole(
  services: Services,
  admin: Administrator,
  id: string,
  changes: Partial<Omit<Role, 'id'>>,
): Promise<Role> {
  if (admin.serviceKey && id === ADMIN_ROLE.id) throw beyondServiceKey()
  return asAdministrator(services, admin, async (tx) => {
    const role = await lockRole(tx, id)
    const { name = role.name, description = role.description } = changes
    if (id === ADMIN_ROLE.id && name !== role.name) throw new ApiError('ROLE_PROTECTED')
    await tx.update(roles).set({ name, description }).where(eq(roles.id, id)).catch(refuseTakenName)
    await audit(tx, admin, services.now(), 'role.updated', { detail: { role: name } })
    await announce(tx, services.now(), 'role.updated', [{ id, name, description }])
    return { id, name, description }
  })
}

export function deleteRole(services: Services, admin: Administrator, id: string): Promise<void> {
  if (id === ADMIN_ROLE.id) throw new ApiError('ROLE_PROTECTED')
  return asAdministrator(services, admin, async (tx) => {
    const role = await lockRole(tx, id)
    await tx.delete(roles).where(eq(roles.id, id))
    await audit(tx, admin, services.now(), 'role.deleted', { detail: { role: role.name } })
    await announce(tx, services.now(), 'role.deleted', [role])
  })
}

function refuseTakenName(error: unknown): never {
  throw isDuplicate(error) ? new ApiError('ROLE_EXISTS') : error
}
