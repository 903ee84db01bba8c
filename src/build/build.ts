import { resolve } from 'node:path'
import type { CompileOptions, Outcome, Site } from './site.js'
import type { Problem } from '../problems/problem.js'

export function outputFolder({ cwd = '.', outputDir = '_site' }: CompileOptions): string {
  return resolve(cwd, outputDir)
}

/** Builds the site in memory. */
export function compileSite(options: CompileOptions): Promise<Outcome> {
  throw new Error(`not written yet: ${options.sourceDir}`)
}

/** Builds the site and writes it. `beforeWrite` may change its files. */
export async function buildSite(
  options: CompileOptions,
  beforeWrite?: (site: Site, problems: Problem[]) => Promise<void>,
): Promise<Outcome> {
  const outcome = await compileSite(options)
  if (outcome.site) await beforeWrite?.(outcome.site, outcome.problems)
  return outcome
}
