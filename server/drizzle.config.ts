import { defineConfig } from 'drizzle-kit'

export default defineConfig({
  dialect: 'mysql',
  schema: 'src/platform/db/schema.ts',
  out: 'migrations',
})
