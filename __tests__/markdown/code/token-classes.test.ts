import { expect, test } from 'vitest'
import { readBlock } from './read-block.js'

test.each([
  ['go', 'func main() { return nil } // a', { kd: ['func'], nf: ['main'], k: ['return'], kc: ['nil'], c: ['// a'] }],
  ['js', '`a ${b} c`', { s: ['`a ', ' c`'], si: ['${', '}'] }],
  ['tsx', '<a b="c">if {d(1)}</a>', { nt: ['a ', 'a'], na: ['b'], s: ['"c"'], k: [], m: ['1'] }],
  ['json', '{"a": "b"}', { nt: ['"a"'], s: ['"b"'], o: [] }],
  ['yml', 'a: b-c # d\ne: 1', { nt: ['a', 'e'], s: ['b-c'], c: ['# d'], m: ['1'] }],
  ['sh', 'uv pip install --no-sync \\\n  a | b in done', { nf: ['uv', 'b'], na: ['--no-sync'], k: [] }],
  ['sh', 'for a in b; do c; done', { k: ['for', 'in', 'do', 'done'], nf: ['c'] }],
  ['html', '<style>a { top: 1px }</style><script>let b</script>', { py: ['top'], m: ['1px'], kd: ['let'] }],
  ['php', '<b><?php echo $a ?></b>', { nt: ['b', 'b'], nv: ['$a'] }],
  ['rust', '#[test]\nfn a() { b!() }', { nd: ['#[test]'], nf: ['a', 'b!'] }],
  ['vue', '<script>let a: string</script><b :c="1">{{ 2 }}</b>', { nb: ['string'], m: ['1', '2'] }],
  ['svelte', '{#if a}<b c={() => 1} />{/if}', { k: ['#if', '/if'], m: ['1'] }],
  ['astro', '---\nlet a\n---\n<b>let</b>', { kd: ['let'], nt: ['b', 'b'] }],
  ['gohtml', '<a b="{{ .C }}">{{ end }}', { py: ['.C'], k: ['end'] }],
  ['.env', 'A=b#c # d', { py: ['A'], s: ['b#c'], c: ['# d'] }],
  ['requirements', 'a==1.2', { nt: ['a'], m: ['1.2'] }],
  ['prisma', 'model A { b Int @id }', { k: ['model'], nd: ['@id'] }],
  ['pyproject.toml', 'a = 1', { nt: ['a'], m: ['1'] }],
])('%s %j', async (info, code, expected) => {
  const { tokens } = await readBlock(info, code)
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, tokens(name)]))).toEqual(expected)
})
