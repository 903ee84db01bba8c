import { folderTree } from '../files/folder-tree.js'
import { groupBy } from '../formats/groups.js'
import { findCheckout, repositoryPath } from '../git/checkout.js'
import { compileSite } from '../pipeline/build.js'
import { UNPUBLISHED, type CompileOptions } from '../pipeline/site.js'
import type { Problem } from '../problems/problem.js'
import { editLines, findOccurrences, type LinkChange, type Occurrence } from './link-edits.js'

export interface Fixes {
  changes: LinkChange[]
  /** The new content of each file, by its path in the repository. */
  files: Map<string, Buffer>
}

type Files = Fixes['files']

/**
 * Works out the corrections of dead links whose target is certain, and writes nothing. `problems` are those of a build
 * with these options, and those in `ignored` stay as they are.
 */
export async function fixLinks(options: CompileOptions, problems: Problem[], ignored: Problem[] = []): Promise<Fixes> {
  const checkout = findCheckout(options)
  const tree = folderTree(checkout.root)
  const fixes: Fixes = { changes: [], files: new Map() }
  const read = (file: string): Buffer => fixes.files.get(file) ?? tree.read(file)
  const changesOf = (list: Problem[]): LinkChange[] =>
    list.flatMap(({ file: shown, line, deadLink }) => {
      const file = repositoryPath(checkout, shown)
      if (!deadLink || !line || !file || tree.kind(file) !== 'file') return []
      return { file: tree.realPath(file), line, from: deadLink.written, to: deadLink.correction ?? '' }
    })
  const withEdits = (edits: Occurrence[]): Files => {
    const byFile = [...groupBy(edits, ({ change }) => change.file)]
    return new Map([...fixes.files, ...byFile.map(([file, own]) => [file, editLines(read(file), file, own)] as const)])
  }
  const deadLinksWith = async (editedFiles: Files): Promise<LinkChange[]> => {
    const outcome = await compileSite({ ...options, ...UNPUBLISHED, editedFiles, strict: false, onProgress: undefined })
    return changesOf(outcome.problems)
  }

  /**
   * Only the build knows which text is a link, in whatever dialect. So each candidate gets a unique suffix, and
   * those that are then reported as dead links are the real ones.
   */
  async function locate(changes: LinkChange[]): Promise<Occurrence[]> {
    const byFile = [...groupBy(changes, ({ file }) => file)]
    const candidates = byFile.flatMap(([file, own]) => findOccurrences(read(file), file, own))
    const suffixOf = ({ end }: Occurrence): string => `-probe-${end}`
    const probes = new Map(candidates.map((one) => [keyOf(one.change, suffixOf(one)), one]))
    const edits = [...probes.values()].map((one) => ({ ...one, start: one.end, text: suffixOf(one) }))
    const dead = new Set((await deadLinksWith(withEdits(edits))).map((link) => keyOf(link)))
    return candidates.filter((one) => dead.has(keyOf(one.change, one.change.from + suffixOf(one))))
  }

  const settled = new Set(changesOf(ignored).map((change) => keyOf(change)))
  let dead = changesOf(problems)
  // A corrected path may reveal a dead anchor, which the next round corrects.
  for (;;) {
    const wanted = dead.filter((change) => change.to && !settled.has(keyOf(change)))
    const edits = wanted.length > 0 ? await locate(wanted) : []
    if (edits.length === 0) return fixes
    const files = withEdits(edits)
    const deadAfter = await deadLinksWith(files)

    // One line may serve several pages or languages, and an anchor that suits one may be dead in another.
    const stillDead = new Set(deadAfter.map((link) => keyOf(link)))
    const made = [...new Set(edits.map(({ change }) => change))]
    const harmful = made.filter((change) => changesAnchor(change) && stillDead.has(keyOf(change, change.to)))
    for (const change of harmful.length > 0 ? harmful : wanted) settled.add(keyOf(change))
    if (harmful.length > 0) continue
    fixes.changes = [...fixes.changes, ...made]
    fixes.files = files
    dead = deadAfter
  }
}

function keyOf({ file, line, from }: LinkChange, link = from): string {
  return `${file}\0${line}\0${link}`
}

function changesAnchor({ from, to }: LinkChange): boolean {
  return from.split('#')[1] !== to.split('#')[1]
}
