const LABEL = /\\label\s*\{([^{}]*)\}/g
const REFERENCE = /\\(eq)?ref\s*\{([^{}]*)\}/g
/** Stands for a reference while Temml renders, since its equation may come later in the page. */
const PLACEHOLDER = /EQUATIONREF(\d+)X/g
const ROW_OR_NUMBER =
  /<mtr(?: id="([\w-]+)")?|<\/mtr>|<span class="tml-eqn"><\/span>|<mtext class="tml-tag"[^>]*>(.*?)<\/mtext>/g

/** Numbers a page's equations, and fills in `\ref` and `\eqref`. Temml leaves both to the browser. */
export class EquationNumbers {
  readonly #pageIds: Set<string>
  readonly #idByLabel = new Map<string, string>()
  /** As HTML, without brackets. */
  readonly #numberById = new Map<string, string>()
  readonly #references: { label: string; hasBrackets: boolean }[] = []
  #count = 0

  constructor(pageIds: Set<string>) {
    this.#pageIds = pageIds
  }

  /** The TeX for Temml to render. */
  prepare(tex: string): string {
    return tex
      .replace(LABEL, (_, label: string) => `\\label{${this.#newId(label.trim())}}`)
      .replace(REFERENCE, (_, eq: string | undefined, label: string) => {
        const index = this.#references.push({ label: label.trim(), hasBrackets: eq !== undefined }) - 1
        return `\\text{EQUATIONREF${index}X}`
      })
  }

  /** Call for each formula, in the order of the page. */
  number(mathml: string): string {
    const rows: (string | undefined)[] = []
    return mathml.replace(ROW_OR_NUMBER, (found, id?: string, tag?: string) => {
      if (found.startsWith('<mtr')) rows.push(id)
      else if (found === '</mtr>') rows.pop()
      else {
        const number = tag?.replace(/^\((.*)\)$/, '$1') ?? String(++this.#count)
        this.#numberById.set(rows.at(-1) ?? '', number)
        if (tag === undefined) return `(${number})`
      }
      return found
    })
  }

  /** Call once all are numbered. A formula that is only a reference becomes a link. */
  fill(mathml: string, onUnknown: (label: string) => void): string {
    let target: string | undefined
    const filled = mathml.replace(PLACEHOLDER, (written, index: string) => {
      const reference = this.#references[Number(index)]
      if (!reference) return written
      const id = this.#idByLabel.get(reference.label)
      const number = id && this.#numberById.get(id)
      if (number === undefined) onUnknown(reference.label)
      else target = id
      return reference.hasBrackets ? `(${number ?? '??'})` : (number ?? '??')
    })
    const isAlone = target && /^EQUATIONREF\d+X$/.test(mathml.replace(/<[^>]*>/g, ''))
    return isAlone ? `<a href="#${target}">${filled.replace(/<[^>]*>/g, '')}</a>` : filled
  }

  #newId(label: string): string {
    const plain = label.replace(/[^\w-]/g, '') || 'equation'
    const id = this.#pageIds.has(plain) ? `${plain}-${this.#pageIds.size}` : plain
    this.#pageIds.add(id)
    if (!this.#idByLabel.has(label)) this.#idByLabel.set(label, id)
    return id
  }
}
