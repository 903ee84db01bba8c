import { findSourceDir } from '../importers/source-dir.js'
import type { CompileOptions } from '../pipeline/site.js'
import type { Invocation } from './command.js'

/** A flag that is absent leaves the config's value; an empty one replaces it. */
export async function siteOptions(
  { values, switches }: Invocation,
  sourceDir: string | undefined,
): Promise<CompileOptions & { sourceDir: string }> {
  return {
    sourceDir: sourceDir ?? (await findSourceDir()),
    config: values.get('config'),
    site: values.get('site'),
    siteName: values.get('site-name'),
    basePath: values.get('base-path'),
    siteUrl: values.get('site-url'),
    mode: values.get('mode'),
    strict: switches.has('strict'),
    drafts: switches.has('drafts'),
  }
}
