import { expect, test } from 'vitest'
import { projectFiles } from '../support/docs.ts'
import { inParallel } from '../support/http.ts'
import { succeed } from '../support/programs.ts'
import { pack, projectWith, writeFiles } from './project.ts'
import { claimsOf, click, expectHeading, signIn, startApp } from './visitors.ts'

// SvelteKit 3 needs Node 22.
const PACKAGES =
  '@sveltejs/kit@2 @sveltejs/adapter-node@5 @sveltejs/vite-plugin-svelte@6 svelte@5 vite@7 typescript@5'

const AROUND_THE_RECIPE = {
  'svelte.config.js': `
    import adapter from '@sveltejs/adapter-node'
    export default { kit: { adapter: adapter() } }`,
  'vite.config.js': `
    import { sveltekit } from '@sveltejs/kit/vite'
    export default { plugins: [sveltekit()] }`,
  'tsconfig.json': JSON.stringify({
    extends: './.svelte-kit/tsconfig.json',
    compilerOptions: { strict: true, skipLibCheck: true },
  }),
  'src/app.html': `
    <html>
      <head><link rel="icon" href="data:," />%sveltekit.head%</head>
      <body><div>%sveltekit.body%</div></body>
    </html>`,
  'src/routes/+page.svelte': `
    <script>let { data } = $props()</script>
    <h1>Hello, {data.user?.name ?? 'stranger'}</h1>
    <form method="POST" action="?/signIn">
      <label>Email <input name="email" /></label>
      <label>Password <input name="password" /></label>
      <button>Sign in</button>
      <button formaction="?/signOut">Sign out</button>
    </form>`,
}

test("the manual's SvelteKit app keeps two tabs signed in through three expiries", async () => {
  const cwd = await projectWith(await pack('sdk'), ...PACKAGES.split(' '))
  const files = Object.entries(projectFiles('docs/server-rendering.md'))
  writeFiles(cwd, Object.fromEntries(files.filter(([name]) => name.startsWith('src/'))))
  writeFiles(cwd, AROUND_THE_RECIPE)
  await succeed(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd })
  await succeed(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd })

  const app = await startApp(cwd, ['build/index.js'])
  const { page, context, session } = await app.newVisitor('203.0.113.1')
  await page.goto('/', { waitUntil: 'networkidle' })
  await signIn(page, 'Ada')
  await expectHeading(page, 'Hello, Ada')
  expect(await context.cookies()).toMatchObject([{ name: 'keyturn', httpOnly: true }])

  const tabs = [page, await context.newPage()]
  for (let expiry = 1; expiry <= 3; expiry++) {
    await app.expireTokens()
    await inParallel(2, async (index) => {
      await tabs[index].goto('/', { waitUntil: 'networkidle' })
      await expectHeading(tabs[index], 'Hello, Ada')
    })
    expect(claimsOf((await session()).grant.refresh_token).gen).toBe(expiry)
  }

  await click(page, 'Sign out')
  await expectHeading(page, 'Hello, stranger')
  expect(await context.cookies()).toEqual([])
  expect(app.output.stderr).toBe('')
})
