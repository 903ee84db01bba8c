// The bundle's one entry. The launchers in dist/ each take their part of it, and load only what that part needs.
export * from './index.js'

export async function runCli(): Promise<void> {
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
