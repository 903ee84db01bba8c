import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { WORKFLOW_FILE } from '../../__tests__/support/github/events.js'
import { startGitHub } from '../../__tests__/support/github/index.js'
import { unpack } from '../../__tests__/support/github/pages.js'
import { CHANGE, SITE } from './widget.js'

const heading = (text) => console.log(`\n== ${text}\n`)
const show = (text) => console.log(text.trimEnd().replace(/^(?=.)/gm, '   '))

async function runNext(github) {
  const run = await github.runNext()
  if (run.result !== 'success') throw new Error(`The run failed:\n${run.log}`)
  show(`${run.event} → job "${Object.keys(run.jobs)}": ${run.result}`)
}

async function play(github) {
  console.log('The real workflow files and the bundled action, run against a mock of GitHub on this machine.')
  heading('A repository adds the workflow, and its site is published')
  github.push({ ...SITE, [WORKFLOW_FILE]: readFileSync('src/theme/starter/workflow.yml', 'utf8') })
  await runNext(github)

  heading('A pull request edits a page, adds one, and breaks a link')
  const pull = github.openPull(CHANGE)
  await runNext(github)
  const artifact = github.artifacts.find(({ name }) => name === `docs-preview-${pull.number}`)
  heading(`Its artifact, ${artifact.name}`)
  for (const [path, { length }] of await unpack(artifact)) show(`${String(length).padStart(7)}  ${path}`)
  heading('Its comment')
  show(github.botComments(pull).join())
  const [suggestion] = github.reviews[0].comments
  heading(`Its suggestion, on line ${suggestion.line} of ${suggestion.path}`)
  show(suggestion.body)

  heading('The publish that it asked for')
  await runNext(github)
  heading('Its comment now')
  const [comment] = github.botComments(pull)
  show(comment)

  const [, url] = /\[Open the preview\]\((.*?)\)/.exec(comment)
  heading('Visit')
  show(`The site:    ${github.siteUrl()}\nThe preview: ${url} (answers ${(await fetch(url)).status})`)
}

const github = await startGitHub(process.cwd())
try {
  await play(github)
  if (process.stdin.isTTY && process.stdout.isTTY) {
    console.log('\nBoth are served until you press Enter.')
    await Promise.race([once(process.stdin, 'data'), once(process, 'SIGINT')])
    process.stdin.destroy()
  } else {
    console.log('\nRun this in a terminal to keep both served.')
  }
} finally {
  github.stop()
}
