import { shorten } from '../../html/shorten.js'
import { fenceFor } from '../../markdown/fences.js'
import { type PageWriter, plain } from '../page-writer.js'
import { type CodeSample, codeSamples } from './code-samples.js'
import { type Direction, exampleOf, isJsonText, literalOf, MAX_EXAMPLE_LENGTH } from './examples.js'
import type { Media, Operation } from './model.js'
import { sampleRequest } from './sample-request.js'

const MAX_GIVEN_SAMPLES = 20

/** The column of code beside an operation's details. */
export function writeSamples(operation: Operation, writer: PageWriter): void {
  const { request, responses, isWebhook } = operation
  const bodies = request?.media.flatMap((media) => examplesOf(media, 'request')) ?? []
  if (isWebhook) writeTabs('Example payload', bodies, writer)
  else {
    const given = givenSamples(operation)
    const isGiven = ({ label }: CodeSample): boolean =>
      given.some((one) => one.label.toLowerCase() === label.toLowerCase())
    writeTabs(
      'Example request',
      [...given, ...codeSamples(sampleRequest(operation)).filter((one) => !isGiven(one))],
      writer,
    )
    if (request?.media.some(({ examples }) => examples.length > 1)) writeTabs('Example bodies', bodies, writer)
  }

  const ofResponses = responses.flatMap(({ status, media }) => {
    const examples = media.flatMap((one, index) =>
      index === 0 || one.examples.length > 0 ? examplesOf(one, 'response') : [],
    )
    return examples.map((example) => ({
      ...example,
      label: examples.length > 1 ? `${status} ${example.label}` : status,
    }))
  })
  writeTabs('Example response', ofResponses, writer)
}

function givenSamples({ node }: Operation): CodeSample[] {
  const samples = ['x-codeSamples', 'x-code-samples'].flatMap((key) => node.get(key).target.items)
  return samples.slice(0, MAX_GIVEN_SAMPLES).flatMap(({ target }) => {
    const [lang, code] = [target.get('lang').text, shorten(target.get('source').text, MAX_EXAMPLE_LENGTH)]
    return code ? { label: target.get('label').text || lang, language: lang.replace(/^curl$/i, 'sh'), code } : []
  })
}

/** The description's own examples, else a generated one for JSON. */
function examplesOf({ types: [type = ''], schema, examples }: Media, direction: Direction): CodeSample[] {
  const isJson = /json|\*\/\*/.test(type)
  const shown =
    examples.length === 0 && schema && isJson ? [{ title: '', value: exampleOf(schema, direction) }] : examples
  return shown.map(({ title, value }) => {
    const isText = typeof value === 'string' && (!isJson || isJsonText(value))
    const language = isJson || !isText ? 'json' : (/xml|html|yaml/.exec(type)?.[0] ?? 'text')
    const code = isText ? shorten(value, MAX_EXAMPLE_LENGTH) : literalOf(value, '  ')
    return { label: title || type, language, code }
  })
}

function writeTabs(title: string, samples: CodeSample[], writer: PageWriter): void {
  if (samples.length > 0) writer.heading(2, plain(title))
  for (const { label, language, code } of samples) {
    const lines = code.trimEnd().split(/\r\n?|\n/)
    const fence = fenceFor(lines)
    const tab = label
      .replace(/["`\\\s]+/g, ' ')
      .trim()
      .slice(0, 60)
    writer.markdown([
      `${fence}${language.toLowerCase().replace(/[^\w+#-]/g, '') || 'text'} tab="${tab}"`,
      ...lines,
      fence,
    ])
  }
}
