import { expect, test } from 'vitest'
import { Html, Struct, type StructType } from '../../../src/template/values.js'
import { formats, prints, render } from '../render.js'

const data = { list: [1, 'a', null, [true]], map: { b: 1.5, a: {} }, html: new Html('<b>') }

formats(
  [
    ['"%v %v" .list .map', '[1 a <nil> [true]] map[a:map[] b:1.5]'],
    ['"%q" .list', `['\\x01' "a" <nil> [%!q(bool=true)]]`],
    ['"%3v" .map', 'map[  a:map[]   b:1.5]'],
    ['"%#v" .list', '[]interface {}{1, "a", interface {}(nil), []interface {}{true}}'],
    ['"%T %T %T %T" .map .html nil (index "a" 0)', 'map[string]interface {} template.HTML <nil> uint8'],
    ['"%d %6v %d" .html nil nil', '%!d(template.HTML=<b>)  <nil> %!d(<nil>)'],
  ],
  data,
)

prints(
  [
    ['{{ println "a" "b" 1 }}{{ println }}{{ print }}', 'a b 1\n\n'],
    ['{{ print 1 .html 2 nil 3 }}', '1&lt;b&gt;2 &lt;nil&gt; 3'],
  ],
  data,
)

test('a bigint is an int', () => {
  expect(render('{{ . }} {{ printf "%x" . }} {{ gt . 1 }}', 2n ** 62n)).toBe(
    '4611686018427387904 4000000000000000 true',
  )
})

test('a struct shows its fields, and stops at itself', () => {
  const type: StructType<string> = { fields: { Name: (name) => name, Self: (name) => new Struct(type, name) } }
  const source = '{{ printf "%v %+v" . . | safeHTML }}<script>{{ . }}</script>'
  expect(render(source, new Struct(type, 'a'))).toBe(
    '{a <cycle>} {Name:a Self:<cycle>}<script>{"Name":"a","Self":null}</script>',
  )
})

test('a value that occurs twice is no cycle', () => {
  const item = [1]
  expect(render('{{ . }}', [item, item])).toBe('[[1] [1]]')
})
