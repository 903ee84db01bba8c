export const VARIABLE_NAME = /^[A-Za-z_]\w*$/

export const BUILT_INS = ['MODE', 'PROD', 'DEV', 'SITE', 'BASE_URL'] as const

/** What a runner or a workflow commonly holds. These are searched for in a site, declared or not. */
export const RUNNER_TOKENS = [
  'GITHUB_TOKEN',
  'GH_TOKEN',
  'GITHUB_ENTERPRISE_TOKEN',
  'GH_ENTERPRISE_TOKEN',
  'ACTIONS_RUNTIME_TOKEN',
  'ACTIONS_ID_TOKEN_REQUEST_TOKEN',
]

/** Such a variable can be read without being declared. */
export function hasPublicPrefix(name: string): boolean {
  return name.startsWith('PUBLIC_') && VARIABLE_NAME.test(name)
}

/** The runner's own variables and the action's inputs. Letter case does not count, as it does not on Windows. */
export function isNeverPublic(name: string): boolean {
  return /^(ACTIONS|INPUT)_/i.test(name) || RUNNER_TOKENS.includes(name.toUpperCase())
}
