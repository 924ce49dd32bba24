import { defineConfig, type UserConfig } from 'tsdown'

const shared = {
  entry: ['src/{index,mocks,react,passkeys,verify,node,ssr,next,admin,webhooks}.ts'],
  platform: 'neutral',
  target: 'es2022',
  // As a dependency, openapi-msw would install msw for every user of the SDK, and only version 2.
  deps: {
    neverBundle: [/^node:/, /^next\//],
    onlyBundle: ['openapi-msw', 'openapi-typescript-helpers'],
  },
  // One TypeScript program for all of tsconfig.json. Otherwise each entry can cost several, and memory runs out.
  dts: { eager: true },
  inputOptions: { optimization: { inlineConst: { mode: 'all', pass: 2 } } },
  report: false,
  checks: { pluginTimings: false },
} satisfies UserConfig

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    copy: [{ from: '../node_modules/openapi-msw/LICENSE', rename: 'LICENSE.openapi-msw' }],
  },
  {
    ...shared,
    format: 'cjs',
    // jose is ESM only, and Jest cannot require that.
    deps: { ...shared.deps, onlyBundle: [...shared.deps.onlyBundle, 'jose'], alwaysBundle: 'jose' },
    copy: [{ from: '../node_modules/jose/LICENSE.md', rename: 'LICENSE.jose' }],
    plugins: [
      {
        // Rolldown takes a required module for its own default export, as Node does. openapi-fetch
        // marks its default export in the older way.
        name: 'require-openapi-fetch',
        renderChunk: (code) => code.replace('__toESM(openapi_fetch, 1)', '__toESM(openapi_fetch)'),
      },
    ],
  },
])
