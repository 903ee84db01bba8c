// A seeded docs tree, shaped like real docs: about 7 kB and 8 code blocks a page, no two blocks alike.
// It keeps to Markdown that every peer reads.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'

const SYLLABLES = 'ba ce di fo gu ha je ki lo mu na pe ri so tu va we xi yo zu an el in or us'.split(' ')

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const capital = (text) => text[0].toUpperCase() + text.slice(1)

/** With `isFlat`, all pages lie in one folder. */
export function writeCorpus(folder, count, { isFlat = false } = {}) {
  let state = 20261217
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const below = (limit) => Math.floor(random() * limit)
  const pick = (items) => items[below(items.length)]

  const vocabulary = times(20000, (rank) =>
    times(rank < 200 ? 1 + below(2) : 2 + below(3), () => pick(SYLLABLES)).join(''),
  )
  const word = () => vocabulary[Math.floor(vocabulary.length ** random()) - 1] // roughly Zipf's law
  const words = (length) => times(length, word).join(' ')

  const folderOf = (page) => (isFlat ? '' : `area-${Math.floor(page / 200)}/topic-${Math.floor(page / 20) % 10}/`)
  const pathOf = (page) => (page === 0 ? 'index.md' : `${folderOf(page)}page-${page}.md`)

  function sentence(page) {
    const link = () => posix.relative(posix.dirname(pathOf(page)), pathOf(below(count)))
    const inline = [
      () => `\`${word()}\``,
      () => `\`${word()}.${word()}\``,
      () => `**${words(2)}**`,
      () => `*${word()}*`,
      () => `[${words(2)}](./${link()})`,
      word,
      word,
      word,
    ]
    return `${capital(words(3 + below(5)))} ${pick(inline)()} ${words(3 + below(6))}.`
  }

  const snippets = {
    js: () =>
      `export function ${word()}Of(${word()}Arg) {\n  // ${words(4)}\n  const ${word()}Value = { ${word()}: ${below(999)} };\n  return "${words(2)}";\n}`,
    python: () =>
      `def ${word()}_of(${word()}_arg: int) -> str:\n    """${words(4)}"""\n    return f"${word()} ${below(999)}"`,
    bash: () => `export ${word().toUpperCase()}=${below(99)}\n${word()} --${word()} "${words(2)}" | grep ${word()}`,
    yaml: () => `${word()}:\n  ${word()}: ${below(99)}\n  list:\n    - "${words(2)}"\n    - true`,
    json: () => JSON.stringify({ [word()]: below(999), list: [word(), null] }, null, 2),
    toml: () => `[${word()}]\n${word()} = "${words(2)}"\ncount = ${below(99)}`,
  }

  function section(page, number) {
    const paragraph = () => times(3 + below(3), () => sentence(page)).join(' ')
    const language = pick(Object.keys(snippets))
    const heading = `${number % 3 === 2 ? '###' : '##'} ${capital(words(3))}`
    const parts = [heading, paragraph(), `\`\`\`${language}\n${snippets[language]()}\n\`\`\``, paragraph()]
    if (number % 3 === 0) parts.push(times(4, () => `- ${sentence(page)}`).join('\n'))
    if (number === 4) {
      const rows = times(5, () => `| \`${word()}\` | ${word()} | ${words(6)} |`)
      parts.push(['| Name | Type | Meaning |', '| --- | --- | --- |', ...rows].join('\n'))
    }
    return parts.join('\n\n')
  }

  for (let page = 0; page < count; page++) {
    const file = join(folder, pathOf(page))
    const head = `---\ntitle: ${capital(words(2))} ${page}\ndescription: ${capital(words(8))}\n---`
    const body = times(8, (number) => section(page, number)).join('\n\n')
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, `${head}\n\n${body}\n\n${capital(words(5))} marker${page}x.\n`)
  }
}
