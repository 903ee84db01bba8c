import type { Image, ImageReference, Paragraph, PhrasingContent } from 'mdast'
import { isUploadedVideo, rawFileUrl } from '../../formats/github-url.js'
import { splitUrl } from '../../formats/url.js'
import { escapeHtml } from '../../html/escape.js'
import { plainText } from '../nodes.js'
import { setProperty, transform } from './survey.js'

const PLAYERS = { video: /\.(mp4|m4v|mov|webm|ogv)$/i, audio: /\.(mp3|m4a|wav|oga|ogg|opus|flac)$/i }

/** Shows what GitHub shows: images by the URL of their page there, and players for videos. */
export const media = transform((nodes) => {
  for (const node of nodes.of('image')) showAs(node, node.url)
  if (nodes.of('imageReference').length > 0) {
    const definitions = nodes.of('definition').toReversed()
    const urls = new Map(definitions.map(({ identifier, url }) => [identifier.toUpperCase(), url]))
    for (const node of nodes.of('imageReference')) showAs(node, urls.get(node.identifier.toUpperCase()) ?? '')
  }
  if (nodes.of('link').some(({ url }) => isUploadedVideo(url))) nodes.of('paragraph').forEach(playUploads)
})

function showAs(node: Image | ImageReference, url: string): void {
  if (rawFileUrl(url) !== url) setProperty(node, 'src', rawFileUrl(url))
  const [player] = Object.entries(PLAYERS).find(([, extension]) => extension.test(splitUrl(url).path)) ?? []
  if (!player) return
  const properties = { controls: true, preload: 'metadata', alt: undefined, ariaLabel: node.alt || undefined }
  node.data = { ...node.data, hName: player, hProperties: { ...properties, ...node.data?.hProperties } }
}

function playUploads({ children }: Paragraph): void {
  const breaksLine = (node: PhrasingContent | undefined, edge: RegExp): boolean =>
    !node || node.type === 'break' || (node.type === 'text' && edge.test(node.value))
  for (const [index, node] of children.entries()) {
    if (node.type !== 'link' || !isUploadedVideo(node.url) || plainText(node) !== node.url) continue
    if (!breaksLine(children[index - 1], /(^|\n)$/) || !breaksLine(children[index + 1], /^(\n|$)/)) continue
    const url = escapeHtml(node.url)
    children[index] = {
      type: 'html',
      value: `<video src="${url}" controls preload="metadata"><a href="${url}">${url}</a></video>`,
    }
  }
}
