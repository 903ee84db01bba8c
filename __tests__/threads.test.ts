import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { makeRepo } from './support/repo.js'

function largeSite() {
  const text = (n) =>
    `# Page ${n}\n\n${`Some *words* of page ${n} and \`code\`. `.repeat(500)}\n\n\`\`\`${['js', 'go', 'elixir'][n % 3]}\nf(${n})\n\`\`\`\n\n[next](p${n + 1}.md#page-${n + 1})\n`
  const pages = Array.from({ length: 120 }, (_, n) => [
    `docs/p${n}.md`,
    text(n) + (n % 7 ? '' : '\n<!--@include: ./_part.md-->\n'),
  ])
  return makeRepo({ ...Object.fromEntries(pages), 'docs/_part.md': 'included $x^2$' })
}

/** Builds on one thread and on two, with a script loaded first in each, and returns what the second build printed. */
function expectSameOnTwoThreads(script) {
  const repo = largeSite().write({ 'preload.cjs': script })
  const [one, two] = [1, 2].map((threads) =>
    repo.run(['build', 'docs', `out${threads}`, '--quiet'], {
      DOCS_ACTION_THREADS: threads,
      NODE_OPTIONS: '--require ./preload.cjs',
    }),
  )
  expect(one).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('p120.md') })
  expect(two).toMatchObject({ status: 0, stderr: one.stderr })
  expect(execFileSync('diff', ['-r', 'out1', 'out2'], { cwd: repo.root }).toString()).toBe('')
  return two.stdout
}

test('threads change no byte of the site, and no problem', () => {
  // Shows that a worker really finished each task: the build would quietly do its work otherwise.
  const printed = expectSameOnTwoThreads(`process.on('worker', (worker) => {
    const emit = worker.emit.bind(worker)
    worker.emit = (event, ...args) => {
      if (event === 'message' && args[0] === null) console.log('done')
      return emit(event, ...args)
    }
  })`)
  expect(printed).toBe('done\n'.repeat(['render', 'search', 'write'].length))
})

test.each(['render', 'search', 'write'])('a worker that dies at the task "%s" costs nothing but time', (task) => {
  const printed = expectSameOnTwoThreads(`const { Worker } = require('node:worker_threads')
    const { postMessage } = Worker.prototype
    Worker.prototype.postMessage = function (message) {
      if (message === '${task}') this.terminate().then(() => console.log('died'))
      postMessage.call(this, message)
    }`)
  expect(printed).toBe('died\n')
})
