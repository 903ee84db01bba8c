import { spawnSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { findCommit } from '../../git/ref.js'
import { quotePath } from '../../git/run.js'
import { UserError } from '../../problems/problems.js'
import { SiteArchive } from '../artifact/site-archive.js'
import { runGitRemote, listAtOrigin } from '../github/git-origin.js'
import { log } from '../log.js'
import type { Step } from '../step.js'

const LOCAL_REF = 'refs/docs-action/site'
const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

/** A site as one orphan commit, for `git fast-import`. No `.gitignore` or `.gitattributes` has a say in that. */
export class SiteCommit extends SiteArchive {
  constructor(tempDir: string, message: string) {
    super(tempDir, 'commit')
    const committer = `${COMMITTER} ${Math.floor(Date.now() / 1000)} +0000`
    this.write(`commit ${LOCAL_REF}\ncommitter ${committer}\ndata ${Buffer.byteLength(message)}\n${message}\n`)
  }

  protected writeHeader(path: string, size?: number): void {
    if (size !== undefined) this.write(`M 100644 inline ${quotePath(path)}\ndata ${size}\n`)
  }

  protected writeTrailer(): void {
    this.write('\n')
  }

  protected writeEnd(): void {
    this.write('done\n')
  }
}

export function hasBranch(step: Step, root: string, branch: string): boolean {
  const ref = `refs/heads/${branch}`
  return listAtOrigin(step, root, [ref], { what: 'list the branches', fix: 'Re-run the job.' }).includes(ref)
}

/** Makes the commit the whole of the branch, and returns its hash. */
export function pushSite(step: Step, root: string, branch: string, archive: SiteArchive): string {
  const input = openSync(archive.finish(), 'r')
  const { status, stderr } = spawnSync('git', ['fast-import', '--quiet', '--force', '--done'], {
    cwd: root,
    stdio: [input, 'ignore', 'pipe'],
    encoding: 'utf8',
  })
  closeSync(input)
  archive.remove()
  const commit = status === 0 && findCommit(root, LOCAL_REF)
  if (!commit) throw new UserError(`could not commit the site (${stderr?.split('\n')[0] ?? 'git did not start'})`)

  runGitRemote(step, root, ['push', '-q', '--no-verify', '--force', 'origin', `${commit}:refs/heads/${branch}`], {
    what: `push the site to ${branch}`,
    fix: 'The job needs "contents: write", the branch must allow force pushes, and no file may be over 100 MB.',
  })
  log(`Pushed the site to ${branch}.`)
  return commit
}
