import { spawnSync } from 'node:child_process'
import { setSecret } from '@actions/core'
import { isShallow } from '../../git/history.js'
import { UserError } from '../../problems/problems.js'
import type { Step } from '../step.js'

const TIMEOUT_MS = 300_000

/** What the call is for, to complete "could not …", and what to do if it fails. */
interface Purpose {
  what: string
  fix: string
}

/** Into a shallow checkout, without their history. */
export function fetchFromOrigin(step: Step, root: string, refspecs: string[], purpose: Purpose): void {
  const depth = isShallow(root) ? ['--depth=1'] : []
  runGitRemote(step, root, ['fetch', '-q', '--no-tags', ...depth, '--', 'origin', ...refspecs], purpose)
}

/** The full names of the tags and branches that end in one of some patterns. */
export function listAtOrigin(step: Step, root: string, patterns: string[], purpose: Purpose): string[] {
  const listing = runGitRemote(
    step,
    root,
    ['ls-remote', '--refs', '--tags', '--heads', '--', 'origin', ...patterns],
    purpose,
  )
  return Array.from(listing.matchAll(/\t(.+)/g), ([, ref = '']) => ref)
}

/** Runs a git command that talks to GitHub, with the step's token. */
export function runGitRemote(step: Step, root: string, args: string[], { what, fix }: Purpose): string {
  const { status, stdout, stderr } = spawnSync('git', args, {
    cwd: root,
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
    maxBuffer: Infinity,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_LFS_SKIP_SMUDGE: '1', ...authorisation(step) },
  })
  if (status === 0) return stdout
  throw new UserError(`could not ${what} (${causeIn(stderr ?? '') || 'git did not finish'})`, { fix })
}

/** Git may tell of its progress before it says what went wrong. */
function causeIn(stderr: string): string | undefined {
  const lines = stderr.trim().split(/\s*\n\s*/)
  return lines.find((line) => /^(remote: |fatal: |error: |! |batch response: |\[[\da-f]{64}\] )/.test(line)) ?? lines[0]
}

/** The token goes in the environment: a command line shows in the process list, and .git/config outlives the step. */
function authorisation({ inputs, run }: Step): Record<string, string> {
  if (inputs.token === undefined) return {}
  const credentials = Buffer.from(`x-access-token:${inputs.token}`).toString('base64')
  setSecret(credentials)
  const header = `http.${run.serverUrl}/.extraheader`
  // The runner may have settings of its own there, such as a proxy or a mirror.
  const next = Number(process.env.GIT_CONFIG_COUNT) || 0
  return {
    GIT_CONFIG_COUNT: String(next + 2),
    // An empty value drops the header that the checkout may have kept. GitHub refuses a request with two.
    [`GIT_CONFIG_KEY_${next}`]: header,
    [`GIT_CONFIG_VALUE_${next}`]: '',
    [`GIT_CONFIG_KEY_${next + 1}`]: header,
    [`GIT_CONFIG_VALUE_${next + 1}`]: `Authorization: basic ${credentials}`,
  }
}
