import { defineConfig } from 'vitest/config'

// These change no global state, so they share a process. Loading the builder for each file would take longer than the tests.
const IN_ONE_PROCESS =
  '__tests__/{api,config,content,formats,html,importers,layout,links,markdown,search,template}/**/*.test.ts'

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
      {
        extends: true,
        test: { name: 'isolated', include: ['__tests__/**/*.test.ts'], exclude: [IN_ONE_PROCESS, ...ON_MOCK_SERVER] },
      },
      { extends: true, test: { name: 'unit', include: [IN_ONE_PROCESS], isolate: false } },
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
