// A workflow's `${{ }}`, evaluated by GitHub's own library.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions'

function evaluate(expression, contexts, { failed = false, cancelled = false } = {}) {
  const answers = { always: true, success: !failed && !cancelled, failure: failed, cancelled }
  const functions = Object.entries(answers).map(([name, answer]) => {
    return { name, minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(answer) }
  })
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse()
  const values = JSON.parse(JSON.stringify(contexts), data.reviver)
  return new Evaluator(tree, values, new Map(functions.map((each) => [each.name, each]))).evaluate()
}

/** A value that is one expression keeps its type. */
export function evaluateValue(value, contexts) {
  const [, expression] = /^\$\{\{(.*)\}\}$/s.exec(value) ?? []
  return expression ? JSON.parse(JSON.stringify(evaluate(expression, contexts), data.replacer)) : value
}

export function interpolate(value, contexts) {
  return String(value ?? '').replace(/\$\{\{(.*?)\}\}/gs, (_, expression) =>
    evaluate(expression, contexts).coerceString(),
  )
}

export function interpolateAll(values = {}, contexts) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, interpolate(value, contexts)]))
}

/** An `if:`. Unless it asks how the job stands, it also requires that all went well. */
export function holds(condition = 'true', contexts, status) {
  const expression = condition.replace(/^\$\{\{(.*)\}\}$/s, '$1')
  const asksStatus = /\b(always|success|failure|cancelled)\(/.test(expression)
  return evaluate(`${asksStatus ? '' : 'success() && '}!!(${expression})`, contexts, status).coerceString() === 'true'
}
