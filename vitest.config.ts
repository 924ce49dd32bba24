import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** The suites that run on either database. */
const serverSuites = 'test/{server,contract}/**/*.test.ts'
const build = 'test/support/build-setup.ts'
const flavors = ['mysql', 'mariadb'] as const
/** A server that TEST_DATABASE_URL names takes the place of both. */
const sharedFlavors = process.env.TEST_DATABASE_URL ? flavors.slice(0, 1) : flavors

/** For suites that start programs of their own, and want the machine to themselves. */
const heavy = {
  globalSetup: build,
  fileParallelism: false,
  testTimeout: 600_000,
  hookTimeout: 600_000,
}

function project(
  name: string,
  test: TestProjectInlineConfiguration['test'],
): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include: [`test/${name}/**/*.test.ts`], ...test } }
}

export default defineConfig({
  resolve: {
    // Tests import the packages by name and get their source.
    alias: [
      { find: /^#openapi\//, replacement: source('openapi/') },
      { find: /^@keyturn\/sdk$/, replacement: source('sdk/src/index.ts') },
      { find: /^@keyturn\/sdk\/(\w+)$/, replacement: source('sdk/src/$1.ts') },
      { find: /^@keyturn\/server$/, replacement: source('server/src/index.ts') },
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // The stand-in for Google warns at every start that it is set up for tests.
    onConsoleLog: (text) => !text.includes('oidc-provider '),
    projects: [
      project('unit', {
        include: ['{server,sdk}/src/**/*.test.ts', 'test/{sdk,spec,docs}/**/*.test.{ts,tsx}'],
        globalSetup: build,
      }),
      // Without isolation, the files of one worker share a database that takes seconds to open.
      project('embedded', {
        include: [serverSuites, 'test/embedded/**/*.test.ts'],
        // These start a server or a scene for every operation. `test:mysql` runs them.
        exclude: ['test/server/{gate,any-request}.test.ts'],
        isolate: false,
        globalSetup: build,
      }),
      ...sharedFlavors.map((flavor) =>
        project(flavor, {
          include: [serverSuites, 'test/mysql/**/*.test.ts'],
          isolate: false,
          provide: { flavor },
          globalSetup: [build, 'test/support/database-setup.ts'],
        }),
      ),
      project('browser', {
        ...heavy,
        globalSetup: [build, 'test/browser/setup.ts'],
        testTimeout: 90_000,
      }),
      project('simulation', { ...heavy, globalSetup: [] }),
      // faults-mysql and faults-mariadb
      ...flavors.map((flavor) =>
        project(`faults-${flavor}`, {
          ...heavy,
          include: ['test/faults/**/*.test.ts'],
          provide: { flavor },
        }),
      ),
      project('cluster', heavy),
      project('package', heavy),
      ...(process.env.TEST_RELEASE
        ? [project('record', { include: ['test/upgrade/record.ts'] })]
        : []),
    ],
  },
})
