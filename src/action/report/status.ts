import { link, plain } from './markdown.js'

/** How a pull request's docs stand. A `reason` is plain text, in whole sentences. */
export type Status =
  | { state: 'built'; url?: string }
  | { state: 'live' | 'unverified'; url: string }
  | { state: 'unhosted' | 'failed'; reason: string }
  | { state: 'undeployed'; runUrl: string }
  | { state: 'broken' | 'blocked' | 'unchanged' | 'pending' | 'unapproved' | 'outdated' | 'expired' | 'removed' }

export type PreviewState = Status['state']

/** Whether a comment in this state offers the preview as that of its commit. */
export function isUp(state: PreviewState | undefined): boolean {
  return state === 'live' || state === 'unverified'
}

/** A heading, and a sentence in Markdown that says what happens next. */
export function describeStatus(status: Status, commit: string): [heading: string, text?: string] {
  switch (status.state) {
    case 'built':
      return ['Docs built', status.url && `**${link('Open the preview', status.url)}**`]
    case 'broken':
      return ['Docs build failed']
    case 'blocked':
      return [
        'Docs do not build on the base branch',
        'This change did not cause the errors, but they keep it from being fully checked and previewed. Once the base branch is fixed, push a commit or update the branch.',
      ]
    case 'unchanged':
      return ['Docs are unchanged', 'This pull request changes nothing in the site, so it has no preview.']
    case 'pending':
      return [
        'Docs preview is on its way',
        "The link follows in the pull request's comment, once the preview is served.",
      ]
    case 'live':
      return ['Docs preview is live', `**${link('Open the preview', status.url)}**`]
    case 'unverified':
      return [
        'Docs preview is deployed, but unverified',
        `**${link('Open the preview', status.url)}**. The workflow cannot read the site, so it could not check that this commit is the one served.`,
      ]
    case 'unapproved':
      return [
        'Docs preview needs approval',
        `A preview is served from the site's own origin. To host this commit, someone with write access reviews it and comments:\n\n\`\`\`\n/preview ${commit}\n\`\`\``,
      ]
    case 'unhosted':
      return ['Docs built, but not hosted', plain(status.reason)]
    case 'failed':
      return ['Docs preview failed', plain(status.reason)]
    case 'undeployed':
      return [
        'Docs preview failed',
        `The site could not be published: see ${link('that run', status.runUrl)}. The next publish tries again.`,
      ]
    case 'outdated':
      return ['Docs preview is out of date', 'The newest commit has no preview yet.']
    case 'expired':
      return ['Docs preview has expired', 'Its artifact is gone. Push a commit, or close and reopen the pull request.']
    case 'removed':
      return ['Docs preview was removed', 'The pull request is closed.']
  }
}
