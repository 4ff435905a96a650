import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('..', import.meta.url))

export default defineConfig({
  root,
  resolve: {
    // Without these, tests would load two copies of core: its source and its build.
    alias: [
      { find: /^jsonapi-kit$/, replacement: `${root}packages/core/src/index.ts` },
      { find: /^jsonapi-kit\/internal$/, replacement: `${root}packages/core/src/internal.ts` },
      { find: /^jsonapi-kit\/internal\/(\w+)$/, replacement: `${root}packages/$1/src/internal.ts` },
      { find: /^jsonapi-kit\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/postgres-setup.ts', 'test/support/mysql-setup.ts'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.test-d.ts', '**/*.fixture.ts'],
      reporter: ['text'],
    },
  },
})
