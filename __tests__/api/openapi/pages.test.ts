import { expect, test } from 'vitest'
import { compareWithRef } from '../../../src/diff/compare.js'
import { compileDocs, compileRepo, HOME } from '../../support/compile.js'
import { makeRepo } from '../../support/repo.js'

const section = (source) => ({
  ...HOME,
  'docs/config.toml': `[[sections]]\nsource = "${source}"\ntype = "openapi"\nbase_url = "/api"`,
})
const filesOf = (api) => ({
  ...section('api.json'),
  'docs/api.json': JSON.stringify({ openapi: '3.1.0', ...api }, null, 1),
})
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema) => ({ content: { 'application/json': { schema } } })
const posting = (schema, schemas) =>
  filesOf({ paths: { '/a': { post: { operationId: 'a', requestBody: json(schema) } } }, components: { schemas } })

test('each operation has a page of its own under its tag, which links can name', async () => {
  const get = (operationId, tags) => ({ get: { operationId, tags } })
  const { urls, problems, addresses, read } = await compileDocs({
    ...filesOf({
      tags: [{ name: 'Pets' }],
      paths: {
        '/a': get('listPets', ['Pets']),
        '/b': get('list_pets', ['Pets']),
        '/c/{id}': get(),
        '/d': get('index', ['01 ../Up']),
      },
      webhooks: { born: { post: { operationId: 'born', deprecated: true } } },
    }),
    'docs/index.md': '[a](api.json#listPets) [b](api.json#tag/Pets) [c](api.json) [d](api.json#listPet)',
  })
  expect(urls.toSorted().join(' ')).toBe(
    '/ /api/ /api/01up/ /api/01up/index-page/ /api/get-c-id/ /api/pets/ /api/pets/list-pets-2/ /api/pets/list-pets/ /api/webhooks/ /api/webhooks/born/',
  )
  expect(addresses('/').slice(0, 3)).toEqual(['/api/pets/list-pets/', '/api/pets/', '/api/'])
  expect(problems).toEqual([expect.stringMatching(/"api.json#listPet" has no such anchor.*"#listPets"/)])
  expect(read('/api/webhooks/born/')).toContain('This webhook is deprecated')
})

test('a slip that would lose an operation or its authorization is a warning', async () => {
  const { problems } = await compileDocs({
    ...section('a.yaml'),
    'docs/a.yaml':
      'openapi: 3.0.0\npaths:\n  /a:\n    GET: {}\n    put: { security: [{ tokn: [] }] }\ncomponents: { securitySchemes: { token: {} } }',
  })
  expect(problems).toEqual([
    'docs/a.yaml:4: warning: "GET" is not an HTTP method, so it is left out. Did you mean "get"?',
    'docs/a.yaml:5: warning: the security scheme "tokn" is not defined. Did you mean "token"?',
  ])
})

test('schemas are merged, unfolded and sampled', async () => {
  const { read, problems } = await compileDocs(
    posting(ref('Dog'), {
      Pet: {
        required: ['name'],
        properties: { id: { type: 'integer', readOnly: true }, name: { type: 'string', maxLength: 9 } },
      },
      Dog: {
        allOf: [ref('Pet'), { properties: { name: { description: 'Its call.' } } }],
        properties: {
          pups: { type: 'array', items: ref('Dog') },
          born: { anyOf: [{ type: 'string', format: 'date' }, { type: 'null' }] },
          food: {
            oneOf: [
              { title: 'Dry', properties: { grams: { type: 'number', minimum: 0, exclusiveMinimum: true } } },
              { enum: ['raw'] },
            ],
          },
        },
      },
    }),
  )
  expect(problems).toEqual([])
  const copy = read('api/a.md').replace(/\s+/g, ' ')
  expect(copy).toContain('- `name`, string, required Its call. Maximum length: `9`')
  expect(copy).toContain('- `pups`, array of Dog Recursive: `Dog`, as above.')
  expect(copy).toContain('- `born`, string (date) or null')
  expect(copy).toContain('One of: - Dry, object - `food.grams`, number Above: `0`')
  expect(copy).toContain(`-d '{ "name": "string", "pups": [], "born": "2024-01-15", "food": { "grams": 1 } }'`)
  expect(copy).not.toContain('`id`')
})

test('Swagger 2.0 reads as OpenAPI 3 does', async () => {
  const { read, problems } = await compileDocs({
    ...section('api.yaml'),
    'docs/api.yaml': `swagger: 2.0
info: { title: Old, version: 1.10 }
host: old.example
basePath: /v1
securityDefinitions: { key: { type: apiKey, in: header, name: X-Key } }
security: [{ key: [] }]
paths:
  /photos:
    put:
      operationId: put
      parameters: [{ in: body, name: body, schema: { $ref: "#/definitions/Photo" } }]
    post:
      operationId: post
      parameters:
        - { in: formData, name: image, type: file, required: true }
        - { in: query, name: tags, type: array, required: true, items: { type: string, enum: [new] } }
      responses: { 200: { description: Done, schema: { $ref: "#/definitions/Photo" } } }
definitions: { Photo: { properties: { width: { type: integer } } } }
`,
  })
  expect(problems).toEqual([])
  expect(read('api.md')).toContain('Version `1.10`')
  expect(read('api/put.md')).toMatch(/## Request body\s+`application\/json`, Photo\s+- `width`, integer/)
  expect(read('api/post.md')).toContain(
    `'https://old.example/v1/photos?tags=new' \\\n  -H 'X-Key: YOUR_API_KEY' \\\n  -F 'image=@path/to/file'`,
  )
  expect(read('api/post.md')).toContain('```json tab="200"\n{\n  "width": 0\n}')
})

test('a $ref is followed from file to file, and a bad one is named with its own file and line', async () => {
  const { read, problems } = await compileDocs({
    ...section('../spec/api.yaml'),
    '.env': 'A=hidden-words',
    'spec/api.yaml':
      'openapi: 3.0.0\ninfo: { description: { $ref: intro.md } }\npaths:\n  /a: { $ref: paths/a.json }\ncomponents: { schemas: { $ref: all.yaml } }',
    'spec/intro.md': 'From a **file**.\n[x](gone.md)',
    'spec/all.yaml': 'Pet: { properties: { legs: { $ref: "#/Loop" } } }\nLoop: { $ref: "#/Loop" }',
    'spec/paths/a.json': `{"get": {"description": {"$ref": "../../.env"}, "responses": {
      "200": ${JSON.stringify(json({ $ref: '../api.yaml#/components/schemas/Pet' }))},
      "400": {"$ref": "../all.yaml#/Pat"}}}}`,
  })
  expect(problems).toEqual([
    'spec/all.yaml:1: warning: $ref to "#/Loop" is circular, or goes through more than 50 others',
    'spec/all.yaml:2: warning: $ref to "#/Loop" is circular, or goes through more than 50 others',
    'spec/intro.md:2: warning: link to "gone.md" has no target',
    'spec/paths/a.json:1: warning: $ref to "../../.env" names no file of the repository',
    'spec/paths/a.json:3: warning: $ref to "../all.yaml#/Pat" has no target. Did you mean "Pet"?',
  ])
  expect(read('/api/')).toContain('<strong>file</strong>')
  expect(read('/api/get-a/')).toContain('legs')
})

test.each([
  ['api.json', '{\n"openapi": "3.1.0",\n"paths": {,}\n}', /^docs\/api.json:3: error: invalid JSON/],
  ['api.yaml', 'title: Other', /^docs\/api.yaml:1: error: this file is not an OpenAPI description/],
  ['api.yaml', '\nopenapi: 4.0.0', /^docs\/api.yaml:2: error: version "4.0.0"/],
  ['api.md', '', /^docs\/config.toml:2: error: .* is not a YAML or JSON file/],
])('%s with %j is an error', async (file, text, problem) => {
  expect((await compileDocs({ ...section(file), [`docs/${file}`]: text })).problems).toEqual([
    expect.stringMatching(problem),
  ])
})

test('text stays text wherever it stands', async () => {
  const text =
    '<script>a()</script> <img src=//a.example onerror=a()> [b](javascript:a()) <a href="java\tscript:a()">c</a> {{< env name="A" />}} {{#include secret.txt}} *d*{onclick=a()}\n\n--8<-- "secret.txt"\n\n\x1e["<script>",""]\n\n</div><!--\n```'
  const schema = {
    title: text,
    description: text,
    format: text,
    type: text,
    enum: [text],
    properties: { [text]: { example: text } },
  }
  const parameters = [{ name: text, in: 'query', required: true, description: text, schema }]
  const operation = {
    summary: text.slice(0, 140),
    description: `${text}\n`,
    operationId: text,
    tags: [text],
    parameters,
    requestBody: json(schema),
    responses: { [text]: { description: 'One<br><b class=x>two</b>' } },
    externalDocs: { url: 'javascript:a()' },
  }
  const { urls, read, problems } = await compileDocs({
    ...filesOf({
      info: { title: text, version: text, description: text },
      servers: [{ url: text }],
      paths: { [text]: { post: operation } },
    }),
    'docs/secret.txt': 'hidden words',
  })
  expect(problems.filter((problem) => !problem.includes('link to "java'))).toEqual([])
  const html = urls.map(read).join('')
  expect(html).not.toMatch(/<script|<!--|hidden words|<img|class=\\"/)
  expect(html).not.toMatch(/<\w+ [^>]*(?:\son\w+=|href="java)/)
  expect(html).toContain('One<br><b>two</b>')
  expect(html).toContain('Example request')
})

test('the output grows with the description, though every operation reaches every schema', async () => {
  const sizeOf = async (count) => {
    const each = (make) => Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)))
    const fields = (index) =>
      Object.fromEntries([1, 2, 3, 4].map((step) => [`f${step}`, ref(`S${(index + step) % count}`)]))
    const { urls, read, problems } = await compileDocs(
      filesOf({
        paths: each((index) => [`/p${index}`, { post: { requestBody: json(ref(`S${index}`)) } }]),
        components: { schemas: each((index) => [`S${index}`, { properties: fields(index) }]) },
      }),
    )
    expect([problems, urls.includes('/api/schemas/s1/')]).toEqual([[], true])
    return urls.map(read).join('').length
  }
  expect((await sizeOf(40)) / (await sizeOf(20))).toBeLessThan(2.2)
})

test("YAML's aliases cannot multiply an example without end", async () => {
  const levels = Array.from({ length: 30 }, (_, at) => `x-${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]`)
  const operation = 'paths: { /a: { post: { requestBody: { content: { application/json: { example: *a30 } } } } } }'
  const { read } = await compileDocs({
    ...section('a.yaml'),
    'docs/a.yaml': ['openapi: 3.1.0\nx-0: &a0 ha', ...levels, operation].join('\n'),
  })
  expect(read('api/post-a.md').length).toBeLessThan(200_000)
})

test('a preview lists the operations that a changed schema changes', async () => {
  const paths = { '/a': { post: { requestBody: json(ref('A')) } }, '/b': { get: {} } }
  const withField = (name) => filesOf({ paths, components: { schemas: { A: { properties: { [name]: {} } } } } })
  const repo = makeRepo(withField('old'))
  const base = repo.commit()
  const { site } = await compileRepo(repo.write(withField('fresh')))
  const { pages } = await compareWithRef(site, [], { cwd: repo.root }, base)
  expect(pages).toMatchObject([{ kind: 'changed', url: '/api/post-a/' }])
})

test('the samples send what the description gives, and encode it once', async () => {
  const parameters = [{ name: 'v', in: 'query', required: true, schema: { type: 'string', const: 'two' } }]
  const requestBody = { content: { 'application/json': { example: '{"name": "Rex"}' } } }
  const { read } = await compileDocs(
    filesOf({ paths: { '/a': { post: { operationId: 'a', parameters, requestBody } } } }),
  )
  const copy = read('api/a.md')
  expect(copy).toContain('https://api.example.com/a?v=two')
  expect(copy).toContain(`--data-raw '{"name": "Rex"}'`)
  expect(copy).toMatch(/requests\.post\([^]*"Content-Type": "application\/json"[^]*data="\{/)
})

test('the example of a large request has only its required fields', async () => {
  const properties = Object.fromEntries([...'abcdefghijklm'].map((name) => [name, { type: 'boolean' }]))
  const copyOf = async (required) => (await compileDocs(posting({ properties, required }))).read('api/a.md')
  expect((await copyOf(['m'])).match(/"\w": true/g)?.at(0)).toBe('"m": true')
  expect(await copyOf([])).toContain('"a": true')
})

test("a dead link is not offered an operation's made-up path", async () => {
  const { problems } = await compileDocs({ ...posting({}), 'docs/index.md': '[a](guides/a.md)' })
  expect(problems).toEqual([expect.stringMatching(/has no target$/)])
})
