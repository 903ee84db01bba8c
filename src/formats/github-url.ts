const FILE_PAGE = /^((?:https?:)?\/\/(?:www\.)?github\.com\/[^/?#]+\/[^/?#]+)\/blob\/(?![^#]*[?&]raw=)/i
const UPLOAD = /^https:\/\/github\.com\/(?:user-attachments\/assets|[^/]+\/[^/]+\/assets\/\d+)\/[\da-f-]{36}$/i
const OLD_UPLOADED_VIDEO =
  /^https:\/\/(?:private-)?user-images\.githubusercontent\.com\/[^?#]+\.(?:mp4|mov|webm)(?:\?|$)/i

/** `…/blob/…` is a web page about a file. In an image, GitHub takes it to mean the file. */
export function rawFileUrl(url: string): string {
  return url.replace(FILE_PAGE, '$1/raw/')
}

/** GitHub's editor leaves the bare URL for an uploaded video, and image syntax for an image. */
export function isUploadedVideo(bareUrl: string): boolean {
  return UPLOAD.test(bareUrl) || OLD_UPLOADED_VIDEO.test(bareUrl)
}
