import { expect, test } from 'vitest'
import { readBlock } from './read-block.js'

test.each([
  '$ ',
  '% ',
  '# ',
  '> ',
  '❯ ',
  'me@box:~/a$ ',
  '[root@box ~]# ',
  'me@box ~ % ',
  '(venv) $ ',
  'PS C:\\a> ',
  'C:\\>',
])('%j is a prompt', async (prompt) => {
  const { tokens } = await readBlock('console', `${prompt}ls a`, 'out')
  expect(['gp', 'nf', 'go'].map(tokens)).toEqual([[prompt], ['ls'], ['out']])
})

test.each([
  ['console', '$ a\n# via b\n> c\n$HOME\n100% done', ['$ '], ['# via b', '> c', '$HOME', '100% done']],
  ['shell-session', '$ a \\\n  b \\\n> c\nout', ['$ ', '> '], ['out']],
  ['console', '$ cat <<END\nin\nEND\nout', ['$ '], ['out']],
  ['console', '$ run -c "a\nb" c\nout', ['$ '], ['out']],
  ['console', '$ run "a" it\'s # \'b\nout', ['$ '], ['out']],
  ['console', 'npm test', [], []],
  ['sh', '# first\n$ a\nout', ['$ '], ['# first', 'out']],
  ['sh', 'a\n$ b', [], []],
  ['pwsh-session', 'PS> a `\n  b\nout', ['PS> '], ['out']],
  ['python', '>>> if a:\n...   b\nout\n... more', ['>>> ', '... '], ['out', '... more']],
])('%s %j', async (info, code, prompts, output) => {
  const { tokens, text } = await readBlock(info, code)
  expect([tokens('gp'), tokens('go'), text]).toEqual([prompts, output, code])
})

test('a quote left open in one command does not colour the next', async () => {
  expect((await readBlock('console', "$ say it's", '$ ls', "$ say it's")).tokens('nf')).toEqual(['say', 'ls', 'say'])
})
