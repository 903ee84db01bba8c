import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

const closed = (field) => ({
  required: [field],
  properties: { [field]: { type: 'string' } },
  additionalProperties: false,
})

async function faults(schema, fields) {
  const { problems } = await compileDocs({
    'docs/_schemas/t.json': JSON.stringify(schema),
    'docs/_schemas/shared.json': JSON.stringify({ ...closed('version'), $defs: { release: closed('version') } }),
    'docs/a.md': page(`type: t\ntitle: T\n${fields}`),
  })
  return problems.map((problem) => problem.replace('docs/a.md:', ''))
}

test.each([
  ['allOf', { allOf: [closed('version')] }],
  ['$ref', { $ref: '#/definitions/r', definitions: { r: closed('version') } }],
  ['$ref under an $id', { $id: 'https://example.com/t', $ref: '#/$defs/r', $defs: { r: closed('version') } }],
  ['another file', { $ref: 'shared.json' }],
  ['a part of another file', { $ref: './shared.json#/$defs/release' }],
  ['unevaluatedProperties', { allOf: [{ properties: { version: { type: 'string' } } }], unevaluatedProperties: false }],
])('through %s, common fields are allowed and each fault is named once', async (_, schema) => {
  expect(await faults(schema, 'version: v1')).toEqual([])
  expect(await faults(schema, 'version: []\nverison: v1')).toEqual([
    '4: error: "version" does not match the type "t". Found array. Expected "string".',
    '5: error: a page of type "t" has no field "verison". Did you mean "version"?',
  ])
})

test('a failed choice says what its branches expect', async () => {
  const schema = { oneOf: [closed('a'), closed('b')] }
  expect(await faults(schema, 'a: x')).toEqual([])
  expect(await faults(schema, '')).toEqual([
    '2: error: the front matter does not match the type "t". It matches no choice: "a" is missing. "b" is missing.',
  ])
  expect(await faults({ oneOf: [{}, {}] }, '')).toEqual([expect.stringContaining('It matches several choices')])
})

test('a closed schema allows the fields for the sidebar and the search', async () => {
  const fields = 'version: v1\nbadge: New\nkeywords: [a]\nboost: 2\nunlisted: false\nlinkTitle: L'
  expect(await faults(closed('version'), fields)).toEqual([])
})
