import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import { isExternal } from '../../formats/url.js'
import type { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import { listedPages } from '../markdown-menu.js'
import type { ScriptOption } from '../script/option.js'
import { readIndexPage } from './config.js'
import { coverFields } from './cover.js'
import { convertPage } from './markdown.js'
import { sidebarsOf } from './menus.js'
import { noteLosses } from './notes.js'
import { HASH_ROUTE_SCRIPT, routeKey, type Routes } from './routes.js'
import { docsifySettings } from './settings.js'

export const importDocsify: Importer = (file, { tree, problems }) => {
  const page = readIndexPage(tree, file, problems)
  if (!page) return undefined
  const { options } = page
  const based = joinPath(parentPath(file), options.get('basePath').text ?? '')
  const folder = tree.kind(based) === 'folder' ? based : parentPath(file)
  const routes: Routes = {
    tree,
    folder,
    homepage: homepageOf(options.get('homepage'), { tree, folder }, problems),
    isRelative: options.get('relativePath').flag === true,
    aliases: aliasesOf(options.get('alias'), problems),
  }
  const [sidebar, navbar, cover] = [
    fileOf(options.get('loadSidebar'), '_sidebar.md') ?? '_sidebar.md',
    fileOf(options.get('loadNavbar'), '_navbar.md'),
    fileOf(options.get('coverpage'), '_coverpage.md'),
  ]
  const ending = options.get('routerMode').text === 'history' ? '' : '/'
  noteLosses(page, problems)

  const isEntryPage = (path: string): boolean =>
    fileName(path) === 'index.html' && tree.kind(joinPath(parentPath(path), 'README.md')) === 'file'

  function adaptPages(pages: PageFacts[], context: RuleContext): PageEdit[] {
    const { tree: ownTree, problems: found } = context
    const inLanguage = { ...routes, tree: ownTree }
    const edits = pages.map((one): PageEdit => ({
      file: one.file,
      ...found.attempt(() => convertPage(one, inLanguage, found)),
    }))
    // The home page may be the repository's README.
    if (pathWithin(folder, routes.homepage) === undefined) {
      const body = readText(tree, routes.homepage, found)
      const outside = { realFile: routes.homepage, body, bodyLine: 1 }
      edits.push({ file: joinPath(folder, 'index.md'), ...convertPage(outside, routes, found) })
    }
    const home = edits.findLast((edit) => [routes.homepage, joinPath(folder, 'index.md')].includes(edit.file))
    const coverFile = joinPath(folder, cover ?? '')
    if (home && ownTree.kind(coverFile) === 'file') {
      const start = listedPages(sidebarsOf(sidebar, pages, routes, context)?.entries ?? []).find(
        (one) => one !== home.file,
      )
      const text = readText(ownTree, coverFile, found)
      home.fields = coverFields(text, home.file, inLanguage, start && `/${pathWithin(folder, start)}`)
    }
    return edits
  }

  return {
    folder,
    settings: docsifySettings(page, routes, navbar, problems),
    conventions: {
      markdown: { headingIds: 'digit-prefixed' },
      homeScript: HASH_ROUTE_SCRIPT,
      isPage: (path, { byDefault }) =>
        path === routes.homepage || (byDefault && ![sidebar, navbar, cover].includes(fileName(path))),
      // Its pages are fetched from the folder as it is. At a repository's root, that would publish all the code.
      isCopied: (path) => folder !== '' && path !== file && !isEntryPage(path),
      adaptPages,
      urlOf: ({ file: path, stem, section, isIndex }) => {
        if (section !== folder) return undefined
        if (path === routes.homepage) return '/'
        const isDisplaced =
          !stem.includes('/') && pathWithin(folder, routes.homepage) !== undefined && tree.kind(routes.homepage)
        return isIndex && !isDisplaced ? `/${parentPath(stem)}/` : `/${stem}${ending}`
      },
      navigationOf: (section, pages, context) =>
        section === folder ? sidebarsOf(sidebar, pages, routes, context) : undefined,
    },
  }
}

/** An option that is `true` for the usual file, or names another. */
function fileOf(option: ScriptOption, usual: string): string | undefined {
  const named = option.kind === 'table' ? option.get('/').text : option.text
  return named === undefined ? (option.isSet ? usual : undefined) : `${routeKey(named)}.md`
}

function homepageOf(
  option: ScriptOption,
  { tree, folder }: Pick<Routes, 'tree' | 'folder'>,
  problems: Problems,
): string {
  const file = joinPath(folder, option.text ?? 'README.md')
  if (tree.kind(file) === 'file' || !option.text) return file
  problems.note(
    option.place,
    `the home page "${option.text}" is not a file in the repository`,
    'A build fetches nothing: commit it.',
  )
  return joinPath(folder, 'README.md')
}

/** An alias is a regular expression. Those that name one route, in any folder or none, carry over. */
function aliasesOf(option: ScriptOption, problems: Problems): Map<string, string> {
  const aliases = new Map<string, string>()
  for (const [pattern, { text: target, place }] of option.entries) {
    if (target === undefined || /(side|nav)bar/.test(pattern)) continue
    const route = pattern.replace(/^\^?\/?\.\*\??|\$$/g, '')
    if (/[*+?()[\]{}|\\^]/.test(route)) {
      problems.note(
        place,
        `the alias "${pattern}" does not carry over, since it is a pattern`,
        'List its URLs under [redirects] in config.toml.',
      )
      continue
    }
    aliases.set(routeKey(route), target)
    if (isExternal(target))
      problems.note(place, `"${target}" is linked to, and not made a page`, 'A build fetches nothing: commit the file.')
  }
  return aliases
}
