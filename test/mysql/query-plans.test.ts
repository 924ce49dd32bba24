import { expect, test } from 'vitest'
import { AuditEventType } from '../../openapi/generated/schemas.ts'
import { isRedirect, operations } from '../contract/harness/operations.ts'
import { createPlayer } from '../contract/harness/player.ts'
import { realServer } from '../contract/harness/real-server.ts'
import { setStage } from '../contract/harness/stage.ts'
import { seededRandom } from '../simulation/random.ts'
import { SEED } from '../support/arbitraries.ts'
import { listTables, recordStatements, sql } from '../support/database.ts'

const ROWS = 3000
const VALID = {
  type: [...AuditEventType.values],
  auth_provider: ['password'],
  role: ['member'],
  detail: ['{}'],
  user_metadata: ['{}'],
  app_metadata: ['{}'],
  lane: ['mail'],
  status: ['pending', 'delivered', 'failed'],
}

/** There are at most 20 webhooks, and the manual says that organizations' names have no index. */
const MAY_SCAN = /from `keyturn_webhooks`|lower\(`keyturn_organizations`.`name`\)/

/** Fills every table, so that the optimizer has a reason to use an index. */
async function fill(services) {
  const id = (i) => `01000000-0000-7000-8000-${String(i).padStart(12, '0')}`
  const tables = (await listTables(services)).filter(
    (name) => !/migration|signing_keys|webhooks/.test(name),
  )
  const isParent = (name) => Number(/^keyturn_(users|organizations|roles)$/.test(name))
  for (const table of tables.sort((a, b) => isParent(b) - isParent(a))) {
    const columns = (await sql(services, 'SHOW COLUMNS FROM ??', [table])).filter(
      ({ Extra }) => !Extra,
    )
    function value({ Type: type, Field }, i) {
      const Type = String(type)
      if (Field in VALID) return VALID[Field][i % VALID[Field].length]
      if (Type.includes('int')) return 0
      if (Type.includes('datetime')) return new Date(Date.UTC(2100, 0, 1, 0, i))
      return Type === 'char(36)' ? id(i) : `x${i}`
    }
    const rows = Array.from({ length: ROWS }, (_, i) => columns.map((column) => value(column, i)))
    await sql(services, 'INSERT INTO ?? (??) VALUES ?', [
      table,
      columns.map(({ Field }) => Field),
      rows,
    ])
    await sql(services, 'ANALYZE TABLE ??', [table])
  }
}

/** MySQL 9 explains in a tree by default, where no row has a `type`. */
const explain = (database, text, values?) =>
  sql(database, `EXPLAIN FORMAT=TRADITIONAL ${text}`, values)

/** Walking an index is a scan too, unless it has no filter and a LIMIT ends it early. */
const isScan = ({ type, rows, select_type, Extra }) =>
  select_type !== 'INSERT' &&
  (type === 'ALL' || (type === 'index' && (rows > 200 || /Using where/.test(Extra))))

test('no query on the path of a request scans a table', async () => {
  const succeeded = new Set()
  const stage = await setStage(
    realServer,
    { google: true, acme: true, rateLimit: 100_000 },
    ({ operation, code }) => code === 'ok' && succeeded.add(operation),
  )
  const { services } = stage
  await fill(services)
  const knownScan = await explain(services, "SELECT * FROM keyturn_users WHERE last_name = 'x1'")
  expect(knownScan.some(isScan), 'a scan is recognized on this server').toBe(true)
  const random = seededRandom(SEED)
  const names = [
    'provider',
    'acceptInvitation',
    ...operations
      .filter((operation) => !isRedirect(operation))
      .map(({ operationId }) => operationId),
  ]

  const queries = new Map()
  for (let round = 0; round < 100 && succeeded.size < operations.length; round++) {
    await sql(services, "DELETE FROM keyturn_users WHERE email LIKE '%@%'")
    await sql(services, "DELETE FROM keyturn_counters WHERE name LIKE '%:%'")
    await sql(services, "DELETE FROM keyturn_login_failures WHERE network NOT LIKE 'x%'")
    await sql(services, "DELETE FROM keyturn_roles WHERE name IN ('one', 'two')")
    await sql(services, "DELETE FROM keyturn_email_code_failures WHERE email_key LIKE '%@%'")
    await sql(services, "DELETE FROM keyturn_service_keys WHERE name = 'backend'")
    await sql(services, 'DELETE FROM keyturn_webhooks')
    const player = createPlayer(stage)
    await player.begin()
    const statements = await recordStatements(services, async () => {
      for (let step = 0; step < 25; step++) {
        await player.play({
          name: random.pick(
            step % 2
              ? names
              : [
                  ...names.filter((name) => !succeeded.has(name)),
                  'createRole',
                  'acceptInvitation',
                  'enrol',
                  'addPasskey',
                  'listWebhookDeliveries',
                  'createIdentity',
                ],
          ),
          dice: Array.from({ length: 12 }, () => Math.floor(random.next() * 60)),
        })
      }
    })
    // Explained while the rows exist; for a missing row, the optimizer shows no plan.
    for (const { sql: text, values } of statements.filter(({ sql }) =>
      /^(select|update|delete|insert.*select)/s.test(sql),
    )) {
      const key = text + values.filter((value) => String(value).endsWith('%'))
      if (!queries.get(key)?.[0].type) queries.set(key, await explain(services, text, values))
    }
  }

  expect(
    operations.map(({ operationId }) => operationId).filter((id) => !succeeded.has(id)),
  ).toEqual([])
  expect([...queries].filter(([text, plan]) => plan.some(isScan) && !MAY_SCAN.test(text))).toEqual(
    [],
  )
})
