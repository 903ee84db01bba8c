/** Tells the comment about a preview from those about plain builds. */
export const PREVIEW_SUBJECT = 'preview'

export function previewArtifactName(pull: number): string {
  return `docs-preview-${pull}`
}

/** As a path in the site. */
export function previewFolder(pull: number): string {
  return `pr-preview/pr-${pull}`
}

/** The URL of the site that hosts a preview. Neither has a trailing slash. */
export function siteOfPreview(previewUrl: string): string {
  return previewUrl.replace(/\/pr-preview\/pr-\d+$/, '')
}
