// The bundle's one entry. The launchers in dist/ each take their part of it, and load only what that part needs.
import { enableCompileCache } from './threads/compile-cache.js'

export * from './index.js'

export async function runCli(): Promise<void> {
  enableCompileCache()
  const { main } = await import('./cli/main.js')
  await main()
}

export async function runAction(): Promise<void> {
  const { main } = await import('./action/main.js')
  await main()
}

export async function runWorker(): Promise<void> {
  const { main } = await import('./worker.js')
  await main()
}
