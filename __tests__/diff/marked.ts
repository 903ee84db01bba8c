import { markChanges } from '../../src/diff/marks.js'

const SIGNS = { deleted: '-', inserted: '+', restyled: '~' }
const BRACKETS = { del: ['[-', '-]'], ins: ['{+', '+}'] }

/** With `[-deleted-]` and `{+inserted+}` words, `(notes)`, and `-`, `+` or `~` in the tags of marked blocks. */
export function marked(before, after, basePath?) {
  return markChanges(before, after, basePath)
    .replace(/<\/?template[^>]*>| data-preview-line/g, '')
    .replace(/<span data-preview-mark="note">(.*?)<\/span>/g, '($1)')
    .replace(/<(\/?)(del|ins)\b[^>]*>/g, (_, slash, name) => BRACKETS[name][slash.length])
    .replace(/ data-preview-mark="(\w+)"/g, (_, kind) => SIGNS[kind] ?? '')
}
