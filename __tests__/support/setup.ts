import fc from 'fast-check'

// Property-based tests repeat exactly. SEED=<number> explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) })

// Builds in this process must not take the runner's repository for the one under test.
delete process.env.GITHUB_REPOSITORY
delete process.env.GITHUB_SERVER_URL
