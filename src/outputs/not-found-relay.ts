/**
 * A host has one 404 page, the one at its root. This script shows another in its place, and keeps the status and the
 * address. `choice` is an expression that gives that page's address, or nothing.
 */
export function notFoundRelay(choice: string): string {
  return `<script>{
const page = ${choice}
if (page && page !== location.pathname) {
  stop()
  fetch(page).then((response) => response.text()).then((html) => { document.open(); document.write(html); document.close() })
}
}</script>`
}
