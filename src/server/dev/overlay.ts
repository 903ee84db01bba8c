import { folderTree } from '../../files/folder-tree.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import { escapeHtml } from '../../html/escape.js'
import { describeProblem, type Problem } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import { repositoryPath, type Checkout } from '../../git/checkout.js'

const MAX_PROBLEMS = 30
const LINES_AROUND = 2
const MAX_LINE_LENGTH = 300

/** A dialog of problems, each with the lines around it. */
export function overlayHtml(problems: Problem[], checkout: Checkout): string {
  const hasErrors = problems.some(({ severity }) => severity === 'error')
  const items = problems.slice(0, MAX_PROBLEMS).map((problem) => {
    const place = problem.file === undefined ? '' : `<h3>${escapeHtml(problem.file)}:${problem.line ?? 1}</h3>`
    return `<li>${place}<p>${escapeHtml(describeProblem(problem))}</p>${excerpt(problem, checkout)}</li>`
  })
  const more = problems.length - items.length
  return (
    `<dialog aria-labelledby="docs-action-problems" data-severity="${hasErrors ? 'error' : 'warning'}"${hasErrors ? ' open' : ''}>` +
    `<form method="dialog"><h2 id="docs-action-problems">${hasErrors ? 'The site does not build' : 'Warnings'}</h2>` +
    `<button>Close</button></form><ol>${items.join('')}</ol>` +
    `<p>${more > 0 ? `The terminal has ${more} more. ` : ''}This page reloads when you save.</p></dialog>`
  )
}

function excerpt({ file, line }: Problem, checkout: Checkout): string {
  const tree = folderTree(checkout.root)
  const path = repositoryPath(checkout, file)
  if (!path || line === undefined) return ''
  const problems = new Problems()
  const text = problems.attempt(() => (isPrivate(tree, path) ? '' : readText(tree, path, problems)))
  if (!text) return ''
  const first = Math.max(1, line - LINES_AROUND)
  const rows = text
    .trimEnd()
    .split('\n', line + LINES_AROUND)
    .slice(first - 1)
    .map((source, index) => {
      const [number, tag] = [first + index, first + index === line ? 'mark' : 'span']
      return `<${tag} data-line="${number}">${escapeHtml(source.slice(0, MAX_LINE_LENGTH))}\n</${tag}>`
    })
  return rows.length > 0 ? `<pre>${rows.join('')}</pre>` : ''
}
