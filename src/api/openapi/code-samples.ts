import { literalOf } from './examples.js'
import type { SampleRequest } from './sample-request.js'

export interface CodeSample {
  label: string
  language: string
  code: string
}

const FILE = 'path/to/file'

export function codeSamples(request: SampleRequest): CodeSample[] {
  return [
    { label: 'curl', language: 'sh', code: curl(request) },
    { label: 'JavaScript', language: 'js', code: javaScript(request) },
    { label: 'Python', language: 'python', code: python(request) },
  ]
}

/** In single quotes, a shell expands nothing. */
function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`
}

function quoted(text: string): string {
  return JSON.stringify(text)
}

function indented(text: string, indent: string): string {
  return text.replaceAll('\n', `\n${indent}`)
}

function curl({ method, url, headers, body }: SampleRequest): string {
  const verb = method === 'HEAD' ? ' --head' : method === 'GET' && !body ? '' : ` -X ${method}`
  const lines = [`curl${verb}${/[[{]/.test(url) ? ' -g' : ''} ${shellWord(url.replace(/^-/, '%2D'))}`]
  const add = (option: string, value: string): unknown => lines.push(`${option} ${shellWord(value)}`)
  for (const [name, value] of headers) add('-H', `${name.replace(/^@/, '')}: ${value}`)
  // Given a value that starts with `@`, the shorter options would send a file of the reader's.
  if (body?.kind === 'json') add('-d', indented(literalOf(body.value, '  '), '  '))
  else if (body?.kind === 'text') add('--data-raw', body.value)
  else if (body?.kind === 'file') add('--data-binary', `@${FILE}`)
  else if (body) {
    const key = (name: string): string => name.replace(/[@=]/g, encodeURIComponent)
    for (const [name, value] of body.fields)
      add(body.kind === 'form' ? '--data-urlencode' : '--form-string', `${key(name)}=${value}`)
    for (const name of body.files) add('-F', `${key(name)}=@${FILE}`)
  }
  return lines.join(' \\\n  ')
}

function javaScript({ method, url, headers, body }: SampleRequest): string {
  const options = method === 'GET' ? [] : [`method: ${quoted(method)}`]
  const before: string[] = []
  if (headers.length > 0) options.push(`headers: ${literalOf(Object.fromEntries(headers), '  ')}`)
  if (body?.kind === 'json') options.push(`body: JSON.stringify(${literalOf(body.value, '  ')})`)
  else if (body?.kind === 'text') options.push(`body: ${quoted(body.value)}`)
  else if (body?.kind === 'file') options.push('body: file')
  else if (body?.kind === 'form')
    options.push(`body: new URLSearchParams(${literalOf(Object.fromEntries(body.fields), '  ')})`)
  else if (body) {
    const values = [
      ...body.fields.map(([name, value]) => [name, quoted(value)]),
      ...body.files.map((name) => [name, 'file']),
    ]
    before.push(
      'const body = new FormData();',
      ...values.map(([name, value]) => `body.append(${quoted(name!)}, ${value});`),
      '',
    )
    options.push('body')
  }
  const init = options.length > 0 ? `, {\n${options.map((option) => `  ${indented(option, '  ')},\n`).join('')}}` : ''
  return [...before, `const response = await fetch(${quoted(url)}${init});`].join('\n')
}

function python({ method, url, headers, body }: SampleRequest): string {
  const literal = (value: unknown): string => literalOf(value, '    ', 'python')
  const hasFunction = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/.test(method)
  const args = hasFunction ? [quoted(url)] : [quoted(method), quoted(url)]
  // `json=` sets this header itself.
  const sent = headers.filter(
    (header) => body?.kind !== 'json' || header.join(': ') !== 'Content-Type: application/json',
  )
  if (sent.length > 0) args.push(`headers=${literal(Object.fromEntries(sent))}`)
  if (body?.kind === 'json') args.push(`json=${literal(body.value)}`)
  else if (body?.kind === 'text') args.push(`data=${quoted(body.value)}`)
  else if (body?.kind === 'file') args.push(`data=open("${FILE}", "rb")`)
  else if (body?.kind === 'form') args.push(`data=${literal(Object.fromEntries(body.fields))}`)
  else if (body) {
    const parts = [
      ...body.fields.map(([name, value]) => `${quoted(name)}: (None, ${quoted(value)})`),
      ...body.files.map((name) => `${quoted(name)}: open("${FILE}", "rb")`),
    ]
    args.push(`files={\n${parts.map((part) => `    ${part},\n`).join('')}}`)
  }
  const call = `requests.${hasFunction ? method.toLowerCase() : 'request'}`
  return `import requests\n\nresponse = ${call}(\n${args.map((arg) => `    ${indented(arg, '    ')},\n`).join('')})`
}
