import { parse, type ParserPlugin } from '@babel/parser'
import type { Statement } from '@babel/types'
import { UserError } from '../../problems/problems.js'

/** The statements of a script, a module or a JSON file, which is read as a module that exports it. */
export function parseScript(text: string, file: string, firstLine = 1): Statement[] {
  const plugins: ParserPlugin[] = /\.[cm]?ts$/i.test(file)
    ? ['typescript']
    : /\.tsx$/i.test(file)
      ? ['typescript', 'jsx']
      : ['jsx']
  try {
    return parse(/\.json$/i.test(file) ? `module.exports = ${text}` : text, {
      sourceType: 'module',
      startLine: firstLine,
      attachComment: false,
      errorRecovery: true, // What only strict mode forbids does not change a value.
      plugins: [...plugins, 'deprecatedImportAssert'],
    }).program.body
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line
    const reason = error instanceof SyntaxError ? error.message.replace(/\.? \(\d+:\d+\)$/, '') : 'It nests too deeply'
    throw new UserError(`this script cannot be parsed: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`, {
      file,
      line,
    })
  }
}
