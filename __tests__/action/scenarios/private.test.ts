// A site that only members can read. The workflow cannot, so it keeps the record of its deployments in an artifact.
import { expect, test } from 'vitest'
import { makeTar, makeZip } from '../../support/archives.js'
import { unpack } from '../../support/github/pages.js'
import { addArtifact } from '../../support/github/results.js'
import {
  heading,
  hostedPulls,
  makeHostingGitHub,
  outcomes,
  plantPreview,
  publish,
} from '../../support/github/testing.js'

const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }
const records = ({ artifacts }) => artifacts.filter(({ name }) => name === 'docs-deployment')

async function withPreview() {
  const github = await makeHostingGitHub()
  github.pages.isPublic = false
  const pull = github.openPull({})
  plantPreview(github, pull)
  return { github, pull, run: await publish(github) }
}

test('it is called unverified, and deployed only if it changes or a publish is re-run', async () => {
  const { github, pull } = await withPreview()
  const idle = await publish(github)
  expect([github.pages.tried.length, heading(github, pull)]).toEqual([1, 'is deployed, but unverified'])

  github.rerun(idle)
  await github.runQueue()
  expect(github.pages.tried).toHaveLength(2)

  github.closePull(pull)
  await github.runQueue()
  expect([hostedPulls(github), heading(github, pull)]).toEqual([[], 'was removed'])
  expect(github.artifacts.map(({ name }) => name)).toEqual(['docs-deployment'])
})

test('the record of a deployment that failed does not keep the next one from going out', async () => {
  const { github } = await withPreview()
  github.pages.deployments = 'failing'
  github.pulls[0].state = 'closed'
  github.push(EDIT)
  expect(outcomes(await github.runQueue())).toEqual(['push failure'])
  github.pages.deployments = 'served'
  await publish(github)
  expect(github.pages.files.get('guide/index.html').toString()).toContain('Other words')
})

test.each([
  ['another workflow', { event: 'push', file: '.github/workflows/test.yml', head: { ref: 'main' } }],
  ['a pull request from the default branch', { head: { ref: 'main' } }],
])('a record that %s uploaded is not believed', async (_, maker) => {
  const { github, pull } = await withPreview()
  const [[path, json]] = await unpack(records(github)[0])
  const run = github.addRun(pull, { ...maker, attempt: 1, result: 'success' })
  addArtifact(github, run, 'docs-deployment', makeZip(makeTar([{ path: `./${path}`, content: json }])))
  await publish(github)
  expect(github.pages.tried).toHaveLength(2)
})

test.each([
  ['pull requests', /pulls$/, [[1], 'is deployed, but unverified']],
  ['artifacts', /actions\/artifacts/, [[], 'failed']],
])('while %s cannot be listed, a dispatched publish asks for one more', async (_, request, expected) => {
  const { github, pull } = await withPreview()
  github.faults.push({ request, status: 502 })
  github.dispatch()
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success', 'workflow_dispatch success'])
  expect([hostedPulls(github), heading(github, pull)]).toEqual(expected)
})
