import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Message } from '../report/message.js'
import type { Run } from '../run.js'

/** What a publish did with a pull request, as the message that is true once the deployment is served. */
export interface Placement extends Message {
  pull: number
  /** Artifacts to delete once the comment says so, which takes a closed pull request off every later publish's list. */
  spentArtifacts?: number[]
}

const pathFor = ({ tempDir, id, attempt }: Run): string => join(tempDir, `docs-action-${id}-${attempt}.json`)

/** Hands the placements from `assemble` to `confirm`, a later step of the same job. */
export function savePlacements(run: Run, placements: Placement[]): void {
  writeFileSync(pathFor(run), JSON.stringify(placements))
}

/** None if `assemble` did not get that far. */
export function loadPlacements(run: Run): Placement[] | undefined {
  return existsSync(pathFor(run)) ? (JSON.parse(readFileSync(pathFor(run), 'utf8')) as Placement[]) : undefined
}
