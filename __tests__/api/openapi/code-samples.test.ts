import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { codeSamples } from '../../../src/api/openapi/code-samples.js'

const TEXT = 'it\'s "$HOME" `pwd` \\ $(pwd)\nnext'
const REQUEST = {
  method: 'PUT',
  url: "https://a.example/it's",
  headers: [['X-A', '$HOME']],
  body: { kind: 'json', value: { a: TEXT, b: [true, null] } },
}
const [curl, javaScript, python] = codeSamples(REQUEST).map(({ code }) => code)

test('a shell passes each value of the curl sample on as it is', () => {
  const args = execFileSync('sh', ['-c', `curl() { printf '%s\\0' "$@"; }\n${curl}`])
    .toString()
    .split('\0')
  expect(args.slice(0, 6)).toEqual(['-X', 'PUT', REQUEST.url, '-H', 'X-A: $HOME', '-d'])
  expect(JSON.parse(args[6])).toEqual(REQUEST.body.value)
})

test('the JavaScript sample makes the request', async () => {
  const calls = []
  await new Function('fetch', `return (async () => { ${javaScript} })()`)((...args) => calls.push(args))
  const init = { method: 'PUT', headers: { 'X-A': '$HOME' }, body: JSON.stringify(REQUEST.body.value) }
  expect(calls).toEqual([[REQUEST.url, init]])
})

test("the Python sample has Python's literals", () => {
  expect(python).toMatch(/requests\.put\([^]*"b": \[True, None\]/)
})

test("a value that starts with @ does not send the reader's file", () => {
  const bodies = [
    { kind: 'text', value: '@a' },
    { kind: 'multipart', fields: [['a', '@b']], files: [] },
  ]
  const lastLines = bodies.map((body) =>
    codeSamples({ ...REQUEST, body })[0]
      .code.split('\n')
      .at(-1)
      .trim(),
  )
  expect(lastLines).toEqual(["--data-raw '@a'", "--form-string 'a=@b'"])
})
