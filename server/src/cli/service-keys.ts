import { type Command, InvalidArgumentError } from 'commander'
import * as z from 'zod'
import {
  createServiceKey,
  listServiceKeys,
  revokeServiceKey,
} from '../features/admin/service-keys.ts'
import type { ServiceKeyRow } from '../records/service-keys.ts'
import { withStore } from './store.ts'

const UNIT_MS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const Instant = z.union([z.iso.date(), z.iso.datetime({ offset: true })])

export function addServiceKeyCommands(program: Command): void {
  const keys = program
    .command('service-keys')
    .description('Manage the keys with which your backend calls the admin API')

  keys
    .command('create')
    .description('Make a key and print it, this once')
    .argument('<name>', 'for the audit log')
    .option('--read-only', 'refuse every change')
    .option(
      '--expires <when>',
      'after a time like 90d, 12h, 30m or 10s, or at a date like 2030-01-31',
      parseExpiry,
    )
    .action(async (name: string, { readOnly, expires }: { readOnly?: boolean; expires?: Date }) => {
      console.log(
        await withStore((store) => createServiceKey(store, name, { readOnly, expiresAt: expires })),
      )
      console.error('Keep this key now. It is stored only as a hash, and cannot be shown again.')
    })

  keys
    .command('list')
    .description('List the keys, oldest first')
    .action(async () => {
      const rows = await withStore(listServiceKeys)
      if (rows.length === 0) console.error('There are no service keys.')
      for (const row of rows) console.log(describe(row))
    })

  keys
    .command('revoke')
    .description('Refuse a key from now on, and list the webhooks that it made or changed')
    .argument('<key>', "the key's name or id, or the key itself")
    .action(async (which: string) => {
      const { key, webhooks } = await withStore((store) => revokeServiceKey(store, which))
      console.log(`The key "${key.name}" is revoked.`)
      if (webhooks.length > 0)
        console.log('It made or changed these webhooks, which stay as they are:')
      for (const { id, url } of webhooks) console.log(`  ${id}  ${url}`)
    })
}

function parseExpiry(text: string): Date {
  const [, count, unit] = /^(\d+)([smhd])$/.exec(text) ?? []
  const when = unit
    ? new Date(Date.now() + Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS])
    : new Date(Instant.safeParse(text).data ?? Number.NaN)
  if (when > new Date() && when.getUTCFullYear() < 9999) return when
  throw new InvalidArgumentError(
    'It must be a time like 90d, or a date like 2030-01-31 that is still to come.',
  )
}

function describe({ id, name, readOnly, createdAt, expiresAt, revokedAt }: ServiceKeyRow): string {
  const ends =
    expiresAt && `${expiresAt <= new Date() ? 'expired' : 'expires'} ${expiresAt.toISOString()}`
  const standing = revokedAt ? `revoked ${revokedAt.toISOString()}` : (ends ?? 'never expires')
  const access = readOnly ? 'read-only' : 'full'
  return [id, name, access, `created ${createdAt.toISOString()}`, standing].join('\t')
}
