import { defineConfig } from 'vitest/config'

// These mock modules, timers or the environment, so each has a process of its own. The others share processes, since
// loading the builder for each file would take longer than most tests.
const ISOLATED = ['__tests__/{action/inputs,cli/progress,files/spool,git/tree}.test.ts']

// These run the action on the mock server. They share one copy of it, and the processes that have it loaded.
const ON_MOCK_SERVER = [
  '__tests__/action/{scenarios,modes}/*.test.ts',
  '__tests__/action/{github/client,previews/approval}.test.ts',
  '__tests__/{env,sites}/action.test.ts',
  '__tests__/support/github/*.test.ts',
]

export default defineConfig({
  test: {
    setupFiles: ['__tests__/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    pool: 'forks',
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['__tests__/**/*.test.ts'],
          exclude: [...ISOLATED, ...ON_MOCK_SERVER],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'action',
          include: ON_MOCK_SERVER,
          isolate: false,
          globalSetup: '__tests__/support/github/install.ts',
        },
      },
    ],
  },
})
