import { escapeHtml } from '../html/escape.js'
import type { SiteView } from '../layout/view.js'
import { followRedirects } from '../links/redirects.js'

export function addRedirects({ files, redirects, links, config, problems }: SiteView): void {
  for (const [path, href] of followRedirects(redirects, links, config, problems)) {
    files.offer(path, () => redirectPage(href, links.standalone(href)))
  }
}

/** Pages cannot answer with a redirect, so a page does it: by script to keep the anchor, else by refresh. */
function redirectPage(href: string, canonical: string): string {
  const target = escapeHtml(href)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<meta name="robots" content="noindex">
<link rel="canonical" href="${escapeHtml(canonical)}">
<p>This page is now at <a href="${target}">${target}</a>.</p>
<script>
const to = new URL(document.querySelector('a').href)
to.search ||= location.search
to.hash ||= location.hash
location.replace(to)
</script>
<noscript><meta http-equiv="refresh" content="0; url=${target}"></noscript>
`
}
