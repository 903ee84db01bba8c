import module from 'node:module'

/** Node has these from version 22.8. */
const node = module as { enableCompileCache?: () => void; getCompileCacheDir?: () => string | undefined }

/**
 * Has Node keep the compiled bundle in the temporary folder, for the next run. The action does without, since a
 * runner is new for each job, and the library leaves the process's settings alone.
 */
export function enableCompileCache(): void {
  node.enableCompileCache?.()
}

/** Each thread must ask for it. */
export function hasCompileCache(): boolean {
  return node.getCompileCacheDir?.() !== undefined
}
