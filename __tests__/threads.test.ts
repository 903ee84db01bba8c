import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { makeRepo } from './support/repo.js'

test('threads change no byte of the site, and no problem', () => {
  const text = (n) =>
    `# Page ${n}\n\n${`Some *words* of page ${n} and \`code\`. `.repeat(500)}\n\n\`\`\`${['js', 'go', 'elixir'][n % 3]}\nf(${n})\n\`\`\`\n\n[next](p${n + 1}.md#page-${n + 1})\n`
  const pages = Array.from({ length: 120 }, (_, n) => [
    `docs/p${n}.md`,
    text(n) + (n % 7 ? '' : '\n<!--@include: ./_part.md-->\n'),
  ])
  const repo = makeRepo({ ...Object.fromEntries(pages), 'docs/_part.md': 'included $x^2$' })

  // Shows that a worker really finished each task: the build would quietly do its work otherwise.
  repo.write({
    'watch.cjs': `process.on('worker', (worker) => {
      const emit = worker.emit.bind(worker)
      worker.emit = (event, ...args) => (event === 'message' && args[0] === null && console.log('done'), emit(event, ...args))
    })`,
  })
  const [one, two] = [1, 2].map((threads) =>
    repo.run(['build', 'docs', `out${threads}`, '--quiet'], {
      DOCS_ACTION_THREADS: threads,
      NODE_OPTIONS: '--require ./watch.cjs',
    }),
  )

  expect([one.stdout, two.stdout]).toEqual(['', 'done\n'.repeat(['render', 'search', 'write'].length)])
  expect(two.stderr).toBe(one.stderr)
  expect(one.stderr).toContain('p120.md')
  expect(execFileSync('diff', ['-r', 'out1', 'out2'], { cwd: repo.root }).toString()).toBe('')
})
