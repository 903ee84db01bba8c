import { lineAt } from '../files/text.js'
import { type DataDocument, type DataSource, isFields, type ParseData } from '../formats/document.js'
import type { Problem } from '../problems/problem.js'
import { type Problems, UserError } from '../problems/problems.js'
import { findDraftLine, maySayDraft } from './draft-signs.js'
import { salvageFields } from './salvage-front-matter.js'

export interface BlockReading {
  document?: DataDocument
  /** Why the front matter is invalid. `document` then has the fields that could be read. */
  fault?: Problem
  /** Whether text that could not be read as fields may say that the page is a draft. */
  mayBeDraft?: boolean
  /** Of an invalid block that ends before its closing line. */
  length?: number
}

export const PARAGRAPH = /\n\n[^\s#-][^:=\n]*\n/
const SLOPPY_CLOSING_LINE = /^[^\S\n]*(?:[-+]{2,}|[–—][-–—]*)[^\S\n]*\n/m
const BLANK_LINE_BEFORE_PROSE = /\n\n(?![\s-]|["']?[a-z_][\w.-]*["']? *[:=])/

export function readBlock(block: string, source: DataSource, parse: ParseData, problems: Problems): BlockReading {
  try {
    const document = parse(block, source)
    if (document.data !== null && !isFields(document.data)) throw notFields(source)
    // A mistake in indentation or spacing can leave valid YAML, in which "draft" is part of another field.
    const draftAt = findDraftLine(block)
    if (draftAt >= 0 && !Object.keys(document.data ?? {}).some((key) => /^\W*(draft|published)\W*$/i.test(key))) {
      const place = { file: source.file, line: source.firstLine - 1 + lineAt(block, draftAt) }
      const fix = 'To keep the page out, put "draft" at the start of a line, above any table.'
      problems.advise(place, 'this line is part of another field, so the page is not a draft', fix)
    }
    return { document }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return readInvalidBlock(block, source, parse, error.problem, true)
  }
}

/** Without a proper closing line, a block runs on to a rule in the page. That text must not be lost. */
export function readInvalidBlock(
  block: string,
  source: DataSource,
  parse: ParseData,
  fault: Problem,
  isClosed: boolean,
): BlockReading {
  const proseAt = !isClosed || PARAGRAPH.test(block) ? block.search(BLANK_LINE_BEFORE_PROSE) : -1
  const beforeProse = proseAt < 0 ? block : block.slice(0, proseAt + 1)
  const closing = SLOPPY_CLOSING_LINE.exec(beforeProse)
  const fields = beforeProse.slice(0, closing?.index)
  const lastFieldEnd = isClosed ? undefined : fields.search(/\n(?![\s-]|[^\n:=]+[:=])/) + 1
  const length = closing ? closing.index + closing[0].length : (lastFieldEnd ?? (proseAt < 0 ? undefined : proseAt + 1))
  return {
    document: salvageFields(fields, source, parse),
    fault,
    mayBeDraft: maySayDraft(isClosed ? block : fields),
    length,
  }
}

function notFields({ file, firstLine }: DataSource): UserError {
  const fix =
    'Write each field as "name: value", with a space after the colon, which is an ASCII one. TOML goes between +++ lines.'
  return new UserError('the front matter is not a set of fields', { file, line: firstLine, fix })
}
