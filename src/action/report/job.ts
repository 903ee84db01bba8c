import { appendFile } from 'node:fs/promises'
import * as core from '@actions/core'
import { describeProblem, formatProblem } from '../../problems/problem.js'
import { log, MAX_ANNOTATIONS, warn } from '../log.js'
import type { Step } from '../step.js'
import { count } from './markdown.js'
import { formatMessage, type Message } from './message.js'
import type { Report } from './report.js'

const BLOCKED =
  'The docs do not build on the base branch, so this change was not fully checked. The job summary has the errors.'

/** Tells the run of a build: log, annotations, summary and exit status. Call it last, as it uses up the annotations. */
export async function reportToJob({ run }: Step, message: Message & { report: Report }): Promise<void> {
  const { problems, inherited, pageCount } = message.report
  const all = [...problems, ...inherited]
  for (const problem of all) log(formatProblem(problem))
  for (const severity of ['error', 'warning'] as const) {
    for (const problem of problems.filter((each) => each.severity === severity).slice(0, MAX_ANNOTATIONS)) {
      const place = problem.file === undefined ? {} : { file: problem.file, startLine: problem.line ?? 1 }
      core[severity](describeProblem(problem), place)
    }
  }
  await addSummary(formatMessage(run.repositoryUrl, message, 'summary'))

  const found = count(all.length, 'problem')
  if (pageCount !== undefined) log(`${count(pageCount, 'page')}, ${found}.`)
  else if (message.status.state === 'blocked') core.warning(BLOCKED)
  else if (all.some(({ severity }) => severity === 'error')) core.setFailed(`The docs build failed with ${found}.`)
  else core.setFailed(`The docs build failed with ${count(problems.length, 'warning')}, because "strict" is on.`)
}

export async function addSummary(markdown: string): Promise<void> {
  // Some runners other than GitHub's have no summaries.
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await appendFile(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n\n`)
  } catch (error) {
    warn({ severity: 'warning', message: `could not write the job summary (${(error as Error).message})` })
  }
}
