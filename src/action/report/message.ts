import type { PageChange } from '../../diff/comparison.js'
import { describeProblem } from '../../problems/problem.js'
import { firstFew } from '../../problems/wording.js'
import { downloadUrl } from '../github/artifacts.js'
import { siteOfPreview } from '../previews/names.js'
import type { ReportedProblem } from './head-lines.js'
import { count, foldedList, link, paragraphs, plain, urlPath } from './markdown.js'
import type { Report } from './report.js'
import { formatSiteChanges } from './site-changes.js'
import { describeStatus, type Status } from './status.js'

/** What a comment or a job summary says. */
export interface Message {
  status: Status
  commit: string
  report?: Report
  /** The run that built it. */
  runId?: number
  artifactId?: number
}

// With these, a comment stays under 65,536 characters and a summary under 1 MiB.
const LIST_BYTES = { comment: 25_000, summary: 330_000 }
const SHORT_LIST_BYTES = 5000
const KINDS = { changed: 'Changed', added: 'Added', moved: 'Moved', removed: 'Removed' }

export function formatMessage(repositoryUrl: string, message: Message, place: 'comment' | 'summary'): string {
  const { status, commit, report, runId, artifactId: id } = message
  const [heading, text] = describeStatus(status, commit)
  const facts = [
    commit !== '' && link(`\`${commit.slice(0, 7)}\``, `${repositoryUrl}/commit/${commit}`),
    report?.pageCount !== undefined && count(report.pageCount, 'page'),
    id !== undefined && runId !== undefined && link('Download the site', downloadUrl(repositoryUrl, { id, runId })),
    place === 'comment' && runId !== undefined && link('Job summary', `${repositoryUrl}/actions/runs/${runId}`),
  ]
  const listProblems = (problems: ReportedProblem[]): string =>
    foldedList(
      problems,
      (problem) => formatProblem(problem, `${repositoryUrl}/blob/${problem.commit ?? commit}`),
      LIST_BYTES[place],
    )

  return paragraphs(
    `### ${heading}`,
    text,
    facts.filter(Boolean).join(' · '),
    report && formatChanges(report, status, LIST_BYTES[place]),
    report && paragraphs(introduceProblems(report), listProblems(report.problems)),
    report && introduceInherited(report),
    report && place === 'summary' && listProblems(report.inherited),
  )
}

function formatChanges({ changes, pageCount }: Report, status: Status, maxBytes: number): string | undefined {
  if (pageCount === undefined || status.state === 'built') return undefined
  if (!changes) return 'There is no list of changes, because the base branch could not be read or built.'

  // Until the preview is served, a link to it would lead nowhere.
  const previewUrl = 'url' in status ? status.url?.replace(/\/$/, '') : undefined
  const { pages, designFiles } = changes
  return paragraphs(
    pages.length > 0 && `**${count(pages.length, 'page')} to review**`,
    foldedList(pages, (page) => formatPage(page, previewUrl), maxBytes),
    designFiles.length > 0 && `**Changes to the whole site:** ${firstFew(designFiles.map(plain), 5)}`,
    formatSiteChanges(changes, SHORT_LIST_BYTES),
  )
}

function formatPage({ kind, url, title, from }: PageChange, previewUrl: string | undefined): string {
  const root = previewUrl && (kind === 'removed' ? siteOfPreview(previewUrl) : previewUrl)
  const name = plain(title) || plain(url)
  return `${KINDS[kind]}: ${root ? link(name, root + urlPath(url)) : name}${from ? `, from ${plain(from)}` : ''}`
}

function introduceProblems({ problems, inherited, changes, pageCount }: Report): string | undefined {
  if (problems.length === 0) return undefined
  const failedOnWarnings = pageCount === undefined && problems.every(({ severity }) => severity === 'warning')
  const note = failedOnWarnings ? ' (with `strict`, warnings fail the build)' : ''
  return `**${count(problems.length, changes || inherited.length > 0 ? 'new problem' : 'problem')}**${note}`
}

function introduceInherited({ inherited }: Report): string | undefined {
  return inherited.length > 0 ? `The base branch already had ${count(inherited.length, 'problem')}.` : undefined
}

function formatProblem(problem: ReportedProblem, blobUrl: string): string {
  const { severity, file, line = 1 } = problem
  const place = file ? ` in ${link(`${plain(file)}:${line}`, `${blobUrl}/${urlPath(file)}?plain=1#L${line}`)}` : ''
  return `${severity === 'error' ? 'Error' : 'Warning'}${place}: ${plain(describeProblem(problem))}`
}
