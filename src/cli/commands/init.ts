import { existsSync, mkdirSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { findDocsFolder } from '../../content/has-pages.js'
import { folderTree } from '../../files/folder-tree.js'
import { findRepository } from '../../git/repository.js'
import { findSourceDir, importFor } from '../../importers/source-dir.js'
import { printable } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { addSite } from '../add-site.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { create, createStarterFiles, ignoreOutput } from '../starter-files.js'
import { findDocsWorkflow, freeWorkflowFile, otherDeployingWorkflows, starterWorkflow } from '../starter-workflow.js'
import { UsageError } from '../usage-error.js'

export async function run({ args, values }: Invocation): Promise<ExitStatus> {
  const usualDir = await findSourceDir()
  const dir = args[0] ?? existingDocs(usualDir) ?? usualDir
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw new UserError(`"${dir}" is a file, not a folder`)
  const { root, source } = findRepository('.', dir)
  if (source === undefined) throw new UserError(`"${dir}" is a symbolic link that leaves the repository`)
  const [key, hostname] = [values.get('site'), values.get('hostname')]
  if (key !== undefined && hostname !== undefined) {
    addSite(dir, key, hostname)
    return EXIT.ok
  }
  if ((key ?? hostname) !== undefined) {
    throw new UsageError('--site and --hostname go together', { fix: 'Write: --site atl --hostname atl.example.com' })
  }
  mkdirSync(dir, { recursive: true })

  // A config.toml would switch the import off.
  const imported = existsSync(join(dir, 'config.toml')) ? undefined : await importFor(root, source)
  const folder = imported?.folder ?? source
  const folderDir = folder === source ? dir : relative('.', join(root, folder)) || '.'
  if (imported) console.log(printable(`Found ${imported.file} (${imported.generator}), which every build will import.`))
  else createStarterFiles(dir, root, source)
  const gitignore = relative('.', join(root, '.gitignore'))
  // An existing site gets no new file but the workflow.
  if (!imported || existsSync(gitignore)) ignoreOutput(gitignore)
  const ownWorkflow = findDocsWorkflow(root)
  const workflow = relative('.', join(root, ownWorkflow ?? freeWorkflowFile(root)))
  const content = starterWorkflow(root, (folder || '.') === (await findSourceDir(root)) ? undefined : folder)
  const isNew = create(workflow, content)

  const steps = [
    devStep(folderDir === usualDir ? undefined : folderDir),
    'On GitHub, under Settings > Pages, set the source to "GitHub Actions".',
  ]
  if (isNew && content.includes('OWNER/'))
    steps.push(`In ${workflow}, replace OWNER with the account that hosts docs-action.`)
  for (const other of otherDeployingWorkflows(root))
    steps.push(printable(`Remove the deployment from ${other}, or the two workflows will overwrite each other's site.`))
  steps.push('Commit and push, and the workflow publishes the site.')
  console.log(['\nNext:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n'))
  return EXIT.ok
}

/** Docs in a folder such as `doc/` need no second folder beside them. */
function existingDocs(usualDir: string): string | undefined {
  return existsSync(usualDir) ? undefined : findDocsFolder(folderTree(resolve('.')), '')
}

function devStep(dir: string | undefined): string {
  const argument = dir === undefined ? '' : /^[\w./-]+$/.test(dir) ? ` ${dir}` : ` '${dir}'`
  const command = existsSync('node_modules/.bin/docs-action') ? 'npx docs-action' : 'docs-action'
  return `Run "${command} dev${argument}" to see the site while you write.`
}
