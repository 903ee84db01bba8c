/** An inline SVG, or nothing if there is no icon of that name. */
export function iconSvg(name: string): string {
  return name === 'github' || name === 'rss' ? '<svg width="16" height="16" aria-hidden="true"></svg>' : ''
}

/** The icon of one of the config's links, and a space. */
export function linkIcon(name: string): string {
  const svg = iconSvg(name)
  return svg && `${svg} `
}
