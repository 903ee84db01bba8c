import { parse } from '@babel/parser'

/** The bundler's note of where a module came from, and the licence notes that authors ask to be kept. */
const KEPT = /^!|^ (CONCATENATED|EXTERNAL) MODULE|@license|@preserve/

/** A fifth of the bundle is comments, which Node would read at every start. The code stays as it is written. */
export function stripComments(code) {
  const { comments } = parse(code, { sourceType: 'script', attachComment: false })
  const pieces = []
  let done = 0
  for (const { start, end, value } of comments) {
    if (KEPT.test(value)) continue
    const lineStart = code.lastIndexOf('\n', start) + 1
    const hasOwnLines = code[end] === '\n' && code.slice(lineStart, start).trim() === ''
    // A line break may end a statement, and a space may part two words.
    pieces.push(code.slice(done, hasOwnLines ? lineStart : start), hasOwnLines ? '' : value.includes('\n') ? '\n' : ' ')
    done = hasOwnLines ? end + 1 : end
  }
  return pieces.join('') + code.slice(done)
}
