import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

declare module 'vitest' {
  interface ProvidedContext {
    /** Whether this is the quick suite, which leaves out MariaDB. */
    quick: boolean
  }
}

const root = fileURLToPath(new URL('..', import.meta.url))

const ALL = ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts']
const SLOW = ['test/**/*.slow.test.ts']

const project = (test: object) => ({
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
    setupFiles: ['test/support/file-setup.ts'],
    // These only end a test that hangs. They are long enough for a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
    ...test,
  },
})

export default defineConfig(({ mode }) => ({
  root,
  test: {
    projects: [
      // Loading the kit and the drivers anew for each file would take longer than most files' tests.
      project({ name: 'main', include: ALL, exclude: [...SLOW, '**/node_modules/**'], isolate: false }),
      ...(mode === 'quick' ? [] : [project({ name: 'slow', include: SLOW })]),
    ],
    provide: { quick: mode === 'quick' },
    globalSetup: ['test/support/scratch-setup.ts', 'test/support/postgres-setup.ts', 'test/support/mysql-setup.ts'],
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.test-d.ts', '**/*.fixture.ts'],
      reporter: ['text'],
    },
  },
}))
