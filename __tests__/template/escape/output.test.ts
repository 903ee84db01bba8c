import vm from 'node:vm'
import fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { fails, newTemplates, prints } from '../render.js'

prints(
  [
    ['{{ html 1 2 "<" }}', '1 2&lt;'],
    ['{{ html .none }} {{ .none | html }}', '&lt;nil&gt; &lt;no value&gt;'],
    ['{{ print (html .text) }}', 'a &amp;amp; b'],
    ['{{ $a := html .text | print }}{{ safeHTML $a }}', 'a &amp; b'],
    ['<title>{{ .text | html }}</title>', '<title>a &amp; b</title>'],
    ['<a href="{{ urlquery .text }}">', '<a href="a&#43;%26&#43;b">'],
    ['<a href="{{ "a:b" | urlquery }}">', '<a href="%23ZgotmplZ">'],
    ['<a href="/{{ .text | html }}">', '<a href="/a%20&amp;%20b">'],
    ['<script>{{ .text | html }}</script>', '<script>"a \\u0026amp; b"</script>'],
    ['<script>"{{ js "\'" }}"</script>', '<script>"\\\\\\u0027"</script>'],
  ],
  { text: 'a & b' },
)

fails([
  ['\n{{ urlquery . | print }}', 2, '"urlquery" can only be the last step'],
  ['<p a={{ . | html }}>', 1, 'not safe in an unquoted attribute'],
])

const hostile = fc
  .array(
    fc.oneof(
      fc.constantFrom(...'"\'`<>&=/\\ \n\r\t\f\0;:,(){}[]$*-#?%\u2028'),
      fc.constantFrom('</script>', '</style>', '</title>', '<!--', '-->', '*/', '${', '&quot;', 'javascript:', ' onx='),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    ),
  )
  .map((pieces) => pieces.join(''))

/** The tags and attribute names that a parser finds, and the values and text that it reads. */
function parse(html: string) {
  const found = { shape: '', values: [] as string[], text: '' }
  new Parser({
    onopentagname: (name) => (found.shape += `<${name}`),
    onattribute: (name, value) => ((found.shape += ` ${name}`), found.values.push(value)),
    onclosetag: (name, implied) => (found.shape += `</${name} ${implied}`),
    oncomment: () => (found.shape += '<!'),
    ontext: (text) => (found.text += text),
  }).end(html)
  return found
}

function forAnyData(source: string, check: (found: ReturnType<typeof parse>, data: string) => void) {
  const templates = newTemplates().parse('page', source)
  const { shape } = parse(templates.run('page', 'x'))
  fc.assert(
    fc.property(hostile, (data) => {
      const found = parse(templates.run('page', data))
      expect(found.shape).toBe(shape)
      check(found, data)
    }),
    { numRuns: 300 },
  )
}

test.each([
  '<p>{{ . }}</p>',
  '<title>{{ . }}</title>',
  '<p a="{{ . }}"></p>',
  "<p a='{{ . }}'></p>",
  '<p a={{ . }}></p>',
])('data reads back as text from %s', (source) => {
  forAnyData(source, ({ text, values }, data) => {
    if (data) expect(values[0] ?? text).toBe(data.replaceAll('\0', '\ufffd'))
  })
})

test.each(['{{ . }}', '"{{ . }}"', "'{{ . }}'", '`{{ . }}`', '`${ {{ . }} }`', '/* {{ . }} */ {{ . }} // {{ . }}\n'])(
  'data reads back as a string from the JavaScript %s',
  (code) => {
    const sandbox = vm.createContext()
    forAnyData(`<script>${code}</script>`, ({ text }, data) => expect(vm.runInContext(text, sandbox)).toBe(data))
    forAnyData(`<a onclick="${code.replaceAll('"', '&quot;')}"></a>`, ({ values: [handler] }, data) =>
      expect(vm.runInContext(handler, sandbox)).toBe(data),
    )
  },
)

test('data in a regular expression matches only itself', () => {
  forAnyData('<script>/^{{ . }}$/</script>', ({ text }, data) => {
    const pattern = vm.runInThisContext(text)
    expect([pattern.test(data), pattern.test(`${data}x`)]).toEqual([true, false])
  })
})

test.each(['<a href="{{ . }}"></a>', '<a href={{ . }} b></a>', '<img srcset="{{ . }}">'])(
  'data gives %s no scheme that runs code',
  (source) => {
    forAnyData(source, ({ values: [value] }) => {
      for (const url of source.includes('srcset') ? value.split(',') : [value]) {
        expect(url).not.toMatch(/^\s*(?!https?:|mailto:)[a-z]+:/i)
      }
    })
  },
)

test('data reads back from a query', () => {
  forAnyData('<a href="https://example.com/?a={{ . }}&amp;b=1"></a>', ({ values: [url] }, data) =>
    expect(Object.fromEntries(new URL(url).searchParams)).toEqual({ a: data, b: '1' }),
  )
})

test.each([
  ['{{ . }}', /^[^"'(){};\\/]*$/],
  ['"{{ . }}"', /^"(?:[^"\\\n\r\f]|\\[\\\da-f])*"$/],
  ['url({{ . }})', /^url\([^"'()\\\s]*\)$/],
])('data stays inside the CSS %s', (css, token) => {
  forAnyData(`<style>${css}</style>`, ({ text }) => expect(text).toMatch(token))
  forAnyData(`<p style='${css}'></p>`, ({ values: [style] }) => expect(style).toMatch(token))
})

test('data adds at most one harmless attribute to a tag', () => {
  const templates = newTemplates().parse('page', '<p {{ . }}>')
  fc.assert(fc.property(hostile, (data) => /^<p (?!on)[a-z\d]+>$/i.test(templates.run('page', data))))
})
