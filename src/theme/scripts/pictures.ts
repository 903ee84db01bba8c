import { all } from './page.js'

const SCHEME = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/gi

/** A `<picture>` asks the system for its scheme. This has it follow the page's. */
export function showPicturesIn(scheme: string): void {
  for (const source of all('picture > source[media]')) {
    const written = (source.dataset.media ??= source.getAttribute('media') ?? '')
    const media = written.replace(SCHEME, (_, wanted: string) =>
      wanted.toLowerCase() === scheme ? '(min-width: 0px)' : '(max-width: 0px)',
    )
    if (media !== source.getAttribute('media')) source.setAttribute('media', media)
  }
}
