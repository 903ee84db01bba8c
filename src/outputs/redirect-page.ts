import { escapeHtml } from '../html/escape.js'

/** Pages cannot answer with a redirect, so a page does it: by script to keep the anchor, else by refresh. */
export function redirectPage(href: string, canonical: string): string {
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
