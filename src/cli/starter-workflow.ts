import { readFileSync } from 'node:fs'
import { parseDocument, type YAMLSeq } from 'yaml'
import { folderTree } from '../files/folder-tree.js'
import { installedPath } from '../files/installation.js'
import { defaultBranch } from '../git/remote.js'
import { DEPLOYS_TO_PAGES } from '../importers/generators.js'
import { git } from '../git/run.js'

const WORKFLOWS = '.github/workflows'

const USES_DOCS_ACTION = /^[ \t-]*uses:[ \t]*["']?[\w.-]+\/docs-action[/@]/m

/** The path in the repository of a workflow that already runs docs-action. */
export function findDocsWorkflow(root: string): string | undefined {
  return workflowsOf(root).find(({ text }) => USES_DOCS_ACTION.test(text))?.file
}

export function otherDeployingWorkflows(root: string): string[] {
  return workflowsOf(root).flatMap(({ file, text }) =>
    DEPLOYS_TO_PAGES.test(text) && !USES_DOCS_ACTION.test(text) ? file : [],
  )
}

/** A site that moves here often has a `docs.yml` already. */
export function freeWorkflowFile(root: string): string {
  const names = folderTree(root)
    .list(WORKFLOWS)
    .map(({ name }) => name.replace(/\.ya?ml$/, ''))
  return `${WORKFLOWS}/${names.includes('docs') ? 'docs-action' : 'docs'}.yml`
}

function workflowsOf(root: string): { file: string; text: string }[] {
  const tree = folderTree(root)
  return tree
    .list(WORKFLOWS)
    .filter(({ name, kind }) => kind === 'file' && /\.ya?ml$/.test(name))
    .map(({ name }) => ({ file: `${WORKFLOWS}/${name}`, text: tree.read(`${WORKFLOWS}/${name}`).toString() }))
}

/** The starter workflow, for this repository's default branch, and for its docs folder unless a build finds that. */
export function starterWorkflow(root: string, source: string | undefined): string {
  const workflow = parseDocument(readFileSync(installedPath('theme/starter/workflow.yml'), 'utf8'))
  const branches = workflow.getIn(['on', 'push', 'branches']) as YAMLSeq
  // In a filter these characters would make a pattern.
  branches.items = [workflow.createNode(likelyDefaultBranch(root).replace(/[+!]/g, '\\$&'))]
  if (source !== undefined) workflow.setIn(['jobs', 'docs', 'with', 'source_dir'], source || '.')
  return workflow.toString({ flowCollectionPadding: false, lineWidth: 0, singleQuote: true })
}

/** The remote's, if the clone knows it. The branch that is checked out comes last, as it may be one for this change. */
function likelyDefaultBranch(root: string): string {
  const ask = (...args: string[]): string | undefined => git(root, args)?.toString().trim() || undefined
  return (
    defaultBranch(root) ??
    ['main', 'master', 'trunk'].find((name) =>
      ask('for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`),
    ) ??
    ask('symbolic-ref', '--short', 'HEAD') ??
    'main'
  )
}
