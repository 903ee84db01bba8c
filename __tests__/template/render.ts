import { expect, test } from 'vitest'
import { UserError } from '../../src/problems/problems.js'
import { Templates } from '../../src/template/templates.js'
import { Html } from '../../src/template/values.js'

export function newTemplates() {
  return new Templates({ safeHTML: { parameters: ['string'], call: (text: string) => new Html(text) } })
}

export function render(source: string, data?: unknown) {
  return newTemplates().parse('page', source, 'page.html').run('page', data)
}

export function problemOf(work: () => unknown) {
  try {
    work()
  } catch (error) {
    if (error instanceof UserError) return error.problem
    throw error
  }
  throw new Error('Nothing was thrown.')
}

/** A test for each row. A row's own data comes before the table's. */
export function prints(rows: [source: string, output: string, data?: unknown][], shared?: unknown) {
  for (const [source, output, data = shared] of rows) {
    test(`${JSON.stringify(source)} prints ${JSON.stringify(output)}`, () => expect(render(source, data)).toBe(output))
  }
}

/** A test for each row. `words` are looked for in the message and its fix. */
export function fails(rows: [source: string, line: number, words: string][], data?: unknown) {
  for (const [source, line, words] of rows) {
    test(`${JSON.stringify(source)} fails`, () => {
      const problem = problemOf(() => render(source, data))
      expect(problem).toMatchObject({ file: 'page.html', line })
      expect(`${problem.message}. ${problem.fix}`).toContain(words)
    })
  }
}

/** Rows of the arguments of `printf` and its result, unescaped. */
export function formats(rows: [args: string, output: string][], data?: unknown) {
  prints(
    rows.map(([args, output]) => [`{{ printf ${args} | safeHTML }}`, output]),
    data,
  )
}
