/**
 * A host has one 404 page, the one at its root. This script shows another in its place, and keeps the status and the
 * URL. `choice` is an expression that gives that page's URL, or nothing. The template that it opens makes
 * the rest of the first page inert, so that no script runs twice.
 */
export function notFoundRelay(choice: string): string {
  return `<script>{
const page = ${choice}
if (page && page !== location.pathname) {
  document.write('<template>')
  fetch(page).then((response) => response.text()).then((html) => { document.open(); document.write(html); document.close() })
}
}</script>`
}
