import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { PagesSettings } from '../github/pages.js'
import type { Cleanup } from '../previews/cleanup.js'
import type { Placement } from '../previews/settlement.js'
import type { Run } from '../run.js'
import type { Step } from '../step.js'
import type { Deployment } from './deployment.js'

/** A publish in progress, as `assemble` hands it to `confirm`, and each `confirm` to the next. */
export interface Publish {
  pages: PagesSettings
  /** The repository, and the site without its previews. */
  root: string
  outputDir: string
  deployment: Deployment
  placements: Placement[]
  cleanup: Cleanup
  /** `unchanged` if the site serves the same already, `repeat` for the second try, `alone` without the previews. */
  stage: 'unchanged' | 'first' | 'repeat' | 'alone'
  /** The names of the artifacts that were uploaded, or the commits that were pushed. The last is the current one. */
  sent: string[]
  /** Whether the record goes into an artifact too. */
  storesRecord: boolean
  /** Whether to start another publish, once this one is served. */
  wantsAnother: boolean
}

const pathFor = ({ tempDir, id, attempt }: Run): string => join(tempDir, `docs-action-${id}-${attempt}.json`)

export function savePublish({ run, github }: Step, publish: Publish): void {
  const cleanup = { ...publish.cleanup, requests: publish.cleanup.requests - github.requests }
  writeFileSync(pathFor(run), JSON.stringify({ ...publish, cleanup }))
}

/** None if `assemble` failed. */
export function loadPublish(run: Run): Publish | undefined {
  return existsSync(pathFor(run)) ? (JSON.parse(readFileSync(pathFor(run), 'utf8')) as Publish) : undefined
}
