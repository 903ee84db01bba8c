import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { makeRepo } from './support/repo.js'

function largeSite() {
  const text = (n) =>
    `# Page ${n}\n\n${`Some *words* of page ${n} and \`code\`. `.repeat(500)}\n\n\`\`\`${['js', 'go', 'elixir'][n % 3]}\nf(${n})\n\`\`\`\n\n[next](p${n + 1}.md#page-${n + 1})\n`
  const pages = Array.from({ length: 120 }, (_, n) => [
    `docs/p${n}.md`,
    text(n) + (n % 7 ? '' : '\n<!--@include: ./_part.md-->\n'),
  ])
  return { ...Object.fromEntries(pages), 'docs/_part.md': 'included $x^2$' }
}

// Shows that a worker really finished each task: the build would quietly do its work otherwise.
const PRINT_FINISHED_TASKS = `process.on('worker', (worker) => {
  const emit = worker.emit.bind(worker)
  worker.emit = (event, ...args) => {
    if (event === 'message' && args[0] === null) console.log('done')
    return emit(event, ...args)
  }
})`

const repo = makeRepo(largeSite(), afterAll)

/** Builds into an empty folder, with a script loaded first. */
function build(threads, script) {
  return repo
    .write({ 'preload.cjs': script, [`out${threads}`]: null })
    .run(['build', 'docs', `out${threads}`, '--quiet'], {
      DOCS_ACTION_THREADS: threads,
      NODE_OPTIONS: '--require ./preload.cjs',
    })
}

let onOneThread
beforeAll(() => {
  onOneThread = build(1, PRINT_FINISHED_TASKS)
  expect(onOneThread).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('p120.md') })
})

/** Returns what the build printed. */
function expectSameOnTwoThreads(script) {
  const result = build(2, script)
  expect(result).toMatchObject({ status: 0, stderr: onOneThread.stderr })
  expect(execFileSync('diff', ['-r', 'out1', 'out2'], { cwd: repo.root }).toString()).toBe('')
  return result.stdout
}

test('threads change no byte of the site, and no problem', () => {
  expect(expectSameOnTwoThreads(PRINT_FINISHED_TASKS)).toBe('done\n'.repeat(['render', 'search', 'write'].length))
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
