// What a runner would use of this project, in a folder that has no node_modules to fall back on.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export function installAction(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'docs-action-runner-')))
  for (const path of ['action.yml', '.github', 'dist'])
    cpSync(join(project, path), join(folder, path), { recursive: true })
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

/** Vitest's global setup: all tests share one copy. */
export function setup({ config, provide }) {
  const { folder, remove } = installAction(config.root)
  provide('actionFolder', folder)
  return remove
}
