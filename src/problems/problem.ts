/** Where a problem lies. Lines count from 1. */
export interface Place {
  file?: string
  line?: number
}

/** Something wrong with the docs. An error fails the build; a warning does only under `strict`. */
export interface Problem extends Place {
  severity: 'error' | 'warning'
  /** A sentence that starts in lower case and has no full stop. */
  message: string
  /** What to do about it, in whole sentences. */
  fix?: string
  /** A warning that does not fail a strict build, since today's docs cannot end it, or may be right as they are. */
  isAdvice?: boolean
  /** Warnings with the same cause are shown as one, with a count. */
  cause?: string
  /** For a dead link: the link as it is written, and as it should be if that is certain. */
  deadLink?: { written: string; correction?: string }
  /** What the site uses but the checkout lacks, by its path in the repository. `oid` is that of a Git LFS object. */
  unfetched?: { kind: 'lfs' | 'submodule'; path: string; oid?: string }
}

/** Something to know that is no fault, such as a setting of another generator that does not carry over. */
export interface Note extends Pick<Problem, 'file' | 'line' | 'message' | 'fix'> {
  severity: 'note'
}

/** The message and its fix, on one line whatever the user's text in them holds. */
export function describeProblem({ message, fix }: Problem | Note): string {
  return printable(fix ? `${message}. ${fix}` : message)
}

/** `docs/guide.md:12: warning: …` */
export function formatProblem(problem: Problem | Note): string {
  const place = problem.file === undefined ? 'docs-action' : `${printable(problem.file)}:${problem.line ?? 1}`
  return `${place}: ${problem.severity}: ${describeProblem(problem)}`
}

/** Text with its control characters spelled out, so that it stays on its line and cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)
}
