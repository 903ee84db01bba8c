// Loaded when the search dialog is first opened, on the page that a result leads to, and on the 404 page.
export { suggestPages } from '../scripts/nearest-pages.js'
export { startSearch } from '../scripts/search-dialog.js'
export { markTerms } from '../scripts/search-marks.js'
