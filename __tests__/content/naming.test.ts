import { expect, test } from 'vitest'
import { readableNaming } from '../../src/content/naming.js'
import { compileDocs } from '../support/compile.js'

const PROSE = [
  '# Working with Water',
  'We run on AWS, with Docker and iOS. See `aws s3`, aws/cli and https://aws.example.',
  'NOTE: Water is wet. Read the [Level guide](a.md).',
  '```sh\naws login\naws logout\n```',
].join('\n')

test.each([
  ['water_level', 'Water level', 'Water level'],
  ['02-high-water-level', 'High water level', 'High Water Level'],
  ['deploy-to-aws', 'Deploy to AWS', 'Deploy To AWS'],
  ['using_docker', 'Using Docker', 'Using Docker'],
  ['ios', 'iOS', 'iOS'],
  ['note', 'Note', 'Note'],
  ['faq', 'FAQ', 'FAQ'],
  ['CONTRIBUTING', 'Contributing', 'Contributing'],
  ['useState', 'useState', 'useState'],
  ['2026-03-05-outage', '2026-03-05 outage', '2026-03-05 Outage'],
  ['über_uns', 'Über uns', 'Über uns'],
  ['--', '--', '--'],
])('%s is labelled %s and titled %s', (stem, label, title) => {
  const files = [{ stem, body: PROSE }]
  const { labelOf, titleOf } = readableNaming(files, files)
  expect([labelOf(stem), titleOf(stem)]).toEqual([label, title])
})

test.each([
  ['its config', 'site_name = "Own"\nrepo_url = "https://github.com/example/widget"', 'Own'],
  ['its repository', 'repo_url = "https://github.com/example/widget.git"', 'widget'],
  ['its home page', 'repo_url = ""', 'Otters'],
])('a site is named by %s', async (_, config, name) => {
  const files = {
    'docs/config.toml': config,
    'docs/_layout.html': '{{ .SiteName }}',
    'docs/index.md': '# Otters',
    'docs/a.md': '',
  }
  expect((await compileDocs(files)).read('/a/')).toBe(name)
})
