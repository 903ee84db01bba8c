import { defineConfig } from 'vitest/config'

// These change no global state, so they share a process. Loading the builder for each file would take longer than the tests.
const IN_ONE_PROCESS =
  '__tests__/{api,config,content,formats,html,importers,layout,links,markdown,search,template}/**/*.test.ts'

export default defineConfig({
  test: {
    setupFiles: ['__tests__/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    pool: 'forks',
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ['__tests__/**/*.test.ts'], exclude: [IN_ONE_PROCESS] } },
      { extends: true, test: { name: 'unit', include: [IN_ONE_PROCESS], isolate: false } },
    ],
  },
})
