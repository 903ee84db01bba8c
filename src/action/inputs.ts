import { getInput, setSecret } from '@actions/core'
import type { CompileOptions } from '../pipeline/site.js'
import { didYouMean } from '../problems/nearest.js'
import { UserError } from '../problems/problems.js'
import { parseVariables } from './variables.js'

const MODES = ['build', 'preview', 'request', 'assemble', 'confirm'] as const
export type Mode = (typeof MODES)[number]

export interface Inputs {
  mode: Mode
  /** Handed to the build as they are. */
  build: CompileOptions
  upload: boolean
  artifactName: string
  maxBytes: number
  comment: boolean
  suggestions: boolean
  previewUrl?: string
  previews: boolean
  /** Publish to this branch, in place of uploading an artifact. */
  branch?: string
  skipUnchanged: boolean
  deploySucceeded: boolean
  /** A further deploy step follows, for the artifact that this step names. */
  canRedeploy: boolean
  confirmSeconds: number
  token?: string
}

/** An empty input takes its default, because that is how a workflow passes on one that it was not given. */
export function readInputs(): Inputs {
  const secrets = parseVariables(getInput('secret_env', { trimWhitespace: false }), 'the secret variables')
  for (const value of Object.values(secrets)) if (value) setSecret(value)
  const variables = parseVariables(getInput('env', { trimWhitespace: false }), 'the input "env"')

  return {
    mode: choice('mode', MODES) ?? 'build',
    build: {
      sourceDir: text('source_dir'),
      outputDir: text('output_dir'),
      config: text('config'),
      site: text('site'),
      siteName: text('site_name'),
      basePath: text('base_path'),
      siteUrl: text('site_url'),
      strict: flag('strict') ?? false,
      mode: text('env_mode'),
      variables: { ...variables, ...secrets },
      secrets,
    },
    upload: flag('upload') ?? true,
    artifactName: artifactName('artifact_name') ?? 'github-pages',
    maxBytes: (amount('size_limit') ?? 1000) * 1e6,
    comment: flag('comment') ?? true,
    suggestions: flag('suggestions') ?? true,
    previewUrl: webUrl('preview_url'),
    previews: flag('previews') ?? true,
    branch: branchName('branch'),
    skipUnchanged: flag('skip_unchanged') ?? false,
    canRedeploy: flag('redeploy') ?? false,
    deploySucceeded: (text('deploy_outcome') ?? 'success') === 'success',
    confirmSeconds: amount('confirm_timeout') ?? 300,
    token: text('github_token'),
  }
}

function text(name: string): string | undefined {
  return getInput(name) || undefined
}

function choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  const written = text(name)?.toLowerCase()
  if (written === undefined) return undefined
  const fix = (): string => didYouMean(written, values) ?? `Use one of: ${values.join(', ')}.`
  return values.find((value) => value === written) ?? refuse(name, fix())
}

function flag(name: string): boolean | undefined {
  const value = choice(name, ['true', 'false'])
  return value === undefined ? undefined : value === 'true'
}

function amount(name: string): number | undefined {
  const written = text(name)
  if (written === undefined) return undefined
  const value = Number(written)
  return value > 0 && Number.isFinite(value) ? value : refuse(name, 'Use a number above 0.')
}

function webUrl(name: string): string | undefined {
  const written = text(name)
  const isValid = written === undefined || (/^https?:\/\//i.test(written) && URL.canParse(written))
  return isValid ? written : refuse(name, 'Use a full URL, such as "https://pr-{pr}.docs.example.com/".')
}

function artifactName(name: string): string | undefined {
  const written = text(name)
  return /["*/:<>?\\|\r\n]/.test(written ?? '') ? refuse(name, 'Leave out " * / : < > ? \\ and |.') : written
}

function branchName(name: string): string | undefined {
  const written = text(name)
  const isValid = written === undefined || /^\w[\w-]*([./]\w[\w-]*)*$/.test(written)
  return isValid ? written : refuse(name, 'Use a plain branch name, such as "gh-pages".')
}

function refuse(name: string, fix: string): never {
  throw new UserError(`the input "${name}" cannot be "${getInput(name)}"`, { fix })
}
