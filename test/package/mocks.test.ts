import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runTestingGuide } from '../support/docs.ts'
import { succeed } from '../support/programs.ts'
import { installedWith, pack, projectWith } from './project.ts'

// msw 3 needs Node 22.12, so `.ci/run` runs this file on Node 20 and again on Node 24.
const msw = Number.parseInt(process.versions.node, 10) > 22 ? 'msw@3' : 'msw@2'

test(`with ${msw}, docs/testing.md leads from an empty folder to passing tests`, async () => {
  const named = installedWith('vitest')
  const cwd = await projectWith(
    await pack('sdk'),
    'react',
    'react-dom',
    ...named.filter((name) => !name.startsWith('msw')),
    msw,
  )
  const { passed, written } = await runTestingGuide(
    cwd,
    join(cwd, 'node_modules/vitest/vitest.mjs'),
  )
  expect(passed).toBe(written)

  const required = `
    const { createAuthMock } = require('@keyturn/sdk/mocks')
    const baseUrl = 'http://localhost:3000'
    const mock = createAuthMock({ baseUrl })
    require('msw/node').setupServer(...mock.handlers).listen()
    const auth = require('@keyturn/sdk').createAuthClient({ baseUrl, transport: 'cookie' })
    mock.signIn(auth).then(() => auth.refresh()).then(({ data }) => console.log(data.token_type, typeof require('@keyturn/sdk/react').useSession))`
  expect(await succeed(process.execPath, ['--input-type=commonjs', '-e', required], { cwd })).toBe(
    'bearer function\n',
  )
})
