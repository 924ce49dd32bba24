import manifest from './package.json' with { type: 'json' }

export default {
  ignore: ['**/generated/**', 'test/package/next-app/**'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    // The root declares these for an install from git, which builds both packages with npm.
    '.': {
      ignoreDependencies: [
        ...Object.keys(manifest.dependencies),
        '@fontsource-variable/inter',
        'msw',
        'openapi-msw',
      ],
    },
    openapi: { entry: ['runtime/*.ts'], ignoreDependencies: ['@redocly/cli'] },
    server: {
      entry: ['assets/*.js', 'src/**/*.test.ts', 'console/{src/main.tsx,tsdown.config.ts}'],
      // The console bundles the SDK from its source.
      ignoreDependencies: ['swagger-ui-dist', '@keyturn/sdk'],
    },
    sdk: {
      entry: [
        'src/{admin,index,mocks,next,node,passkeys,react,ssr,verify,webhooks}.ts',
        'src/**/*.test.ts',
      ],
      // An optional peer with no range, which pnpm would otherwise install for the workspace.
      ignoreDependencies: ['next'],
    },
    'sdk/example': { entry: ['src/main.tsx'] },
    test: {
      entry: ['**/*.test.{ts,tsx}', '**/*setup.ts', 'upgrade/record.ts', 'sdk/released-program.ts'],
      // The manual's examples import them.
      ignoreDependencies: ['@keyturn/server', '@testing-library/user-event'],
    },
    'test/bench': { entry: ['*-server.js'] },
  },
}
