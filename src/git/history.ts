import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { git } from './run.js'

export interface History {
  /** When each file's content last changed. `day` is `YYYY-MM-DD`. */
  updated: Map<string, { day: string; commitsAgo: number }>
  /** Each path that a file once had → the path that it has now. */
  renamed: Map<string, string>
  /** The paths at which a file was deleted. */
  deleted: Set<string>
}

export const NO_HISTORY: History = { updated: new Map(), renamed: new Map(), deleted: new Set() }

/** One pass over the commits that touch `paths`. Git runs beside the build, which is why this is asynchronous. */
export async function readHistory(
  root: string,
  paths: string[],
  ref = 'HEAD',
  withUncommitted = false,
): Promise<History> {
  const format = ['--format=%x01%cs %P', '--name-status', '-z', '--find-renames', '--no-show-signature', '--no-follow']
  const args = [
    '--literal-pathspecs',
    'log',
    ...format,
    '--end-of-options',
    ref,
    '--',
    ...paths.map((path) => path || '.'),
  ]
  const log = await promisify(execFile)('git', args, { cwd: root, maxBuffer: Infinity }).catch(() => undefined)
  if (!log) return NO_HISTORY
  return parseLog((withUncommitted ? uncommittedChanges(root) : '') + log.stdout, isShallow(root))
}

/** As if they were the newest commit of the log. */
function uncommittedChanges(root: string): string {
  const changes = git(root, ['diff-index', '--name-status', '-z', '--find-renames', '--diff-filter=DR', 'HEAD', '--'])
  return `\x01${new Date().toISOString().slice(0, 10)} HEAD\0${changes?.toString() ?? ''}`
}

export function isShallow(root: string): boolean {
  return git(root, ['rev-parse', '--is-shallow-repository'])?.toString().trim() === 'true'
}

function parseLog(log: string, isCutOff: boolean): History {
  const history: History = { updated: new Map(), renamed: new Map(), deleted: new Set() }
  // Going back in time: what became of the file at a path. Null if it was deleted, or is not today's file of that name.
  const fate = new Map<string, string | null>()
  const today = (path: string): string | null => (fate.has(path) ? (fate.get(path) ?? null) : path)

  for (const [commitsAgo, commit] of log.split('\x01').slice(1).entries()) {
    const [header = '', ...fields] = commit.split('\0')
    const [day = '', parent] = header.split(' ')
    // Where a shallow clone ends, every file seems to have been added.
    if (isCutOff && !parent) continue

    const before = new Map<string, string | null>()
    for (let at = 0; at + 1 < fields.length; at += 2) {
      const status = fields[at]?.trim() ?? ''
      const from = /^[RC]/.test(status) ? fields[++at] : undefined
      const path = fields[at + 1] ?? ''
      if (status === 'D') history.deleted.add(path)
      const now = status === 'D' ? null : today(path)
      if (now !== null && status !== 'R100' && !history.updated.has(now)) history.updated.set(now, { day, commitsAgo })
      if (/^[ARC]/.test(status) && !before.has(path)) before.set(path, null)
      if (from === undefined || status.startsWith('C')) continue
      // On another branch, the file may have been changed later under its old name.
      const edit = fate.has(from) ? undefined : history.updated.get(from)
      if (now !== null && edit && edit.commitsAgo < (history.updated.get(now)?.commitsAgo ?? Infinity))
        history.updated.set(now, edit)
      before.set(from, now)
      if (now !== null && !history.renamed.has(from)) history.renamed.set(from, now)
    }
    for (const [path, now] of before) fate.set(path, now)
  }
  return history
}
