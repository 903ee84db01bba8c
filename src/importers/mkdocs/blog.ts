import type { PageFacts, RuleContext, TitledPageFacts } from '../../config/conventions.js'
import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import { readDate } from '../../formats/date.js'
import { own } from '../../formats/document.js'
import { encodePath } from '../../formats/url.js'
import { pythonMarkdownSlug } from '../../markdown/dialects/heading-ids.js'
import { link, escapeLabel } from '../page-lists.js'
import { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { append, bodyLines, linesOf, matterOf, type PageInWork, titleOf } from './lines.js'
import { readPythonYaml } from './python-yaml.js'
import { slugOptions } from './syntax.js'
import { isIndexName } from './urls.js'

const VIEW_NAMES = { archive: 'Archive', categories: 'Categories' }

export function blogsOf(config: MkdocsConfig): Blog[] {
  return [...config.plugins].filter(([name]) => /^blog( |$)/.test(name)).map(([, options]) => new Blog(options, config))
}

/** Material's blog plugin. Its folders are paths from the docs folder. */
export class Blog {
  readonly #folder: string

  constructor(
    private readonly options: Setting,
    private readonly config: MkdocsConfig,
  ) {
    this.#folder = joinPath(this.#option('blog_dir', 'blog'))
  }

  isPost({ stem }: PageFacts): boolean {
    return !!pathWithin(this.#path('post_dir', '{blog}/posts'), stem) && !this.#isIndex(stem)
  }

  /** Whether it is one of the lists that we add. */
  isView({ realFile, stem }: PageFacts): boolean {
    return realFile === this.config.file && !this.#isIndex(stem)
  }

  /** Undefined for a post without a date, which Material refuses. */
  stemOfPost(post: TitledPageFacts): string | undefined {
    const matter = new Setting(post.fields, post.placeOf)
    const day = dayOf(matter)
    if (day === undefined) return undefined
    const categories = matter.get('categories').texts.slice(0, Number(this.#option('post_url_max_categories', '1')))
    const path = fill(this.#option('post_url_format', '{date}/{slug}'), {
      date: formatDay(day, this.#option('post_url_date_format', 'yyyy/MM/dd')),
      slug: matter.get('slug').text ?? this.#slug('post', post.title ?? fileName(post.stem)),
      categories: categories.map((name) => this.#slug('categories', name)).join('/'),
      file: fileName(post.stem),
    })
    return joinPath(this.#folder, path)
  }

  /** Has the blog's page list the posts. Returns the pages to add: that page if it is missing, archives and categories. */
  arrange(pages: PageInWork[], context: RuleContext): PageInWork[] {
    const posts = pages.filter(({ facts }) => this.isPost(facts))
    const authors = this.#authors(context)
    const written = pages.find(({ facts }) => this.#isIndex(facts.stem))
    const index = written ?? this.#newPage('index', 'Blog')
    index.fields.layout = 'blog'
    index.lists = posts.map(({ facts }) => facts.file)

    const [archives, ofCategories] = [new Map<string, PageInWork>(), new Map<string, PageInWork>()]
    const listIn = (views: typeof archives, stem: string, title: string, { facts }: PageInWork): void => {
      if (!views.has(stem)) views.set(stem, this.#newPage(stem, title))
      views.get(stem)?.lists?.push(facts.file)
    }
    for (const post of posts) {
      const matter = matterOf(post)
      const [day, categories] = [dayOf(matter), matter.get('categories').texts]
      Object.assign(post.fields, {
        layout: 'post',
        tags: [...categories, ...matter.get('tags').texts],
        authors: matter.get('authors').texts.map((id) => authors.get(id, 'name').text ?? id),
      })
      this.#markExcerpt(post)
      if (matter.get('draft').flag) continue
      if (day && this.options.get('archive').flag !== false) {
        const date = formatDay(day, this.#option('archive_url_date_format', 'yyyy'))
        listIn(archives, fill(this.#option('archive_url_format', 'archive/{date}'), { date }), date, post)
      }
      for (const name of this.options.get('categories').flag === false ? [] : categories) {
        const slug = this.#slug('categories', name)
        listIn(ofCategories, fill(this.#option('categories_url_format', 'category/{slug}'), { slug }), name, post)
      }
    }
    this.#linkTo(sortedByPath(archives).reverse(), 'archive', index)
    this.#linkTo(sortedByPath(ofCategories), 'categories', index)
    const taken = new Set(pages.map(({ facts }) => facts.file))
    return [index, ...archives.values(), ...ofCategories.values()].filter(({ facts }) => !taken.has(facts.file))
  }

  /** Material has these links in the sidebar, which our lists of posts lack. */
  #linkTo(views: PageInWork[], kind: keyof typeof VIEW_NAMES, index: PageInWork): void {
    if (views.length === 0) return
    // The option's default is the key of a translation.
    const name = this.#option(`${kind}_name`, `blog.${kind}`).replace(`blog.${kind}`, VIEW_NAMES[kind])
    const links = views.map((view) => link(titleOf(view), encodePath(`/${view.facts.stem}.md`)))
    append(index, ['', `${escapeLabel(name)}: ${links.join(' · ')}`])
  }

  #newPage(path: string, title: string): PageInWork {
    const { docs, file: realFile } = this.config
    const stem = joinPath(this.#folder, path)
    const facts = {
      file: joinPath(docs, `${stem}.md`),
      realFile,
      section: docs,
      stem,
      fields: {},
      body: '',
      bodyLine: 1,
    }
    const fields = { title, layout: 'blog', search: false }
    return { facts: { ...facts, placeOf: () => ({}) }, fields, lines: linesOf('', realFile), lists: [] }
  }

  #markExcerpt(post: PageInWork): void {
    const separator = this.options.get('post_excerpt_separator').text
    if (!separator) return
    post.lines = bodyLines(post).map((line) => ({ ...line, text: line.text.replace(separator, '<!-- more -->') }))
  }

  #authors(context: RuleContext): Setting {
    const file = joinPath(this.config.docs, this.#path('authors_file', '{blog}/.authors.yml'))
    const read =
      context.tree.kind(file) === 'file' ? context.problems.attempt(() => readPythonYaml(file, context)) : undefined
    return new Setting(read?.data.authors ?? read?.data, () => ({ file }))
  }

  #slug(kind: 'post' | 'categories', text: string): string {
    const given = slugOptions(this.options.get(`${kind}_slugify`), this.options.get(`${kind}_slugify_separator`))
    return pythonMarkdownSlug(text, this.options.get(`${kind}_slugify`).isSet ? given : { ...given, unicode: 'exact' })
  }

  #isIndex(stem: string): boolean {
    return isIndexName(stem) && joinPath(stem, '..') === this.#folder
  }

  #option(key: string, usual: string): string {
    return this.options.get(key).text ?? usual
  }

  #path(key: string, usual: string): string {
    return joinPath(fill(this.#option(key, usual), { blog: this.#folder }))
  }
}

function sortedByPath(views: Map<string, PageInWork>): PageInWork[] {
  return [...views].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })).map(([, view]) => view)
}

function dayOf(matter: Setting): string | undefined {
  return readDate(matter.get('date').text ?? matter.get('date', 'created').text ?? '')[0]?.day
}

function fill(format: string, values: Record<string, string>): string {
  return format.replace(/\{(\w+)\}/g, (written, key: string) => own(values, key) ?? written)
}

/** The numeric fields of a Unicode date pattern. */
function formatDay(day: string, pattern: string): string {
  const [year = '', month = '', date = ''] = day.split('-')
  return pattern.replace(/y+|M+|d+/gi, (field) => {
    if (/y/i.test(field)) return field.length === 2 ? year.slice(2) : year
    return String(Number(field[0] === 'M' ? month : date)).padStart(Math.min(field.length, 2), '0')
  })
}
