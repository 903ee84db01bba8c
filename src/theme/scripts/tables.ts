import { all } from './page.js'

/** Three lines or more. */
const TALL_ROW = 80
/** As in styles/content/tables.css. */
const isNarrow = matchMedia('(width < 40rem)')

/** On a phone, text that is off screen would make the rows tall and blank. Such a table shows each row as a list. */
export function enableStackedTables(): void {
  const observer = new ResizeObserver((entries) => {
    const cramped = isNarrow.matches ? entries.map(({ target }) => target).filter(isCramped) : []
    for (const frame of cramped) {
      observer.unobserve(frame)
      stack(frame)
    }
  })
  for (const frame of all('.ui-table:not(:has([colspan], [rowspan]))')) observer.observe(frame)
}

function isCramped(frame: Element): boolean {
  return frame.scrollWidth > frame.clientWidth + 1 && all('tr', frame).some((row) => row.offsetHeight > TALL_ROW)
}

function stack(frame: Element): void {
  const labels = all(':scope > table > thead > tr:last-child > *', frame).map(({ textContent }) => textContent.trim())
  for (const cell of all<HTMLTableCellElement>(':scope > table > tbody > tr > *', frame)) {
    cell.dataset.label = labels[cell.cellIndex] ?? ''
  }
  frame.classList.add('ui-stacked')
}
