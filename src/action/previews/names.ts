/** Tells the comment about a preview from those about plain builds. */
export const PREVIEW_SUBJECT = 'preview'

/**
 * An all but empty artifact that goes up beside each preview. Artifacts can be listed only by their exact name, so this
 * one name tells a publish, in one request, which of any number of pull requests have a preview.
 */
export const FLAG_ARTIFACT = 'has-docs-preview'

export function previewArtifactName(pull: number): string {
  return `docs-preview-${pull}`
}

export function pullOfArtifact(name: string): number | undefined {
  return Number(/^docs-preview-([1-9]\d{0,8})$/.exec(name)?.[1]) || undefined
}

/** As a path in the site. */
export function previewFolder(pull: number): string {
  return `pr-preview/pr-${pull}`
}

/** The URL of the site that hosts a preview. Neither has a trailing slash. */
export function siteOfPreview(previewUrl: string): string {
  return previewUrl.replace(/\/pr-preview\/pr-\d+$/, '')
}
