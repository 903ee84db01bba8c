import { writeFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fixLinks } from '../fix/fix-links.js'
import { groupBy } from '../formats/groups.js'
import { findCheckout } from '../git/checkout.js'
import { compileSite } from '../pipeline/build.js'
import { BuildCache } from '../pipeline/cache.js'
import type { CompileOptions, Outcome } from '../pipeline/site.js'
import { printable } from '../problems/problem.js'

/** Corrects the dead links whose target is certain, prints each change, and checks what is then on disk. */
export async function fixAndCheck(given: CompileOptions): Promise<Outcome> {
  const options = { ...given, cache: new BuildCache(), uncommittedRenames: true, onProgress: undefined }
  const outcome = await compileSite(options)
  const { changes, files } = await fixLinks(options, outcome.problems)
  if (changes.length === 0) return outcome

  const { cwd, root } = findCheckout(options)
  for (const [file, own] of groupBy(changes, (change) => change.file)) {
    writeFileSync(join(root, file), files.get(file) as Buffer)
    const shown = relative(cwd, join(root, file)).split(sep).join('/')
    for (const { line, from, to } of own.sort((a, b) => a.line - b.line)) {
      console.log(printable(`${shown}:${line}: fixed: "${from}" is now "${to}"`))
    }
  }
  return compileSite(options)
}
