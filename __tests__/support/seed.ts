import fc from 'fast-check'

// Property-based tests repeat exactly. SEED=<number> explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) })
