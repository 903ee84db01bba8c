import { joinPath } from '../files/paths.js'
import type { Problems } from '../problems/problems.js'
import type { Page } from './page.js'

/** Japanese comes before Chinese, whose characters it also uses. */
const SCRIPTS = [
  { letters: /[\p{sc=Hiragana}\p{sc=Katakana}]/u, example: 'ja' },
  { letters: /\p{sc=Hangul}/u, example: 'ko' },
  { letters: /\p{sc=Han}/u, example: 'zh' },
  { letters: /\p{sc=Cyrillic}/u, example: 'ru' },
  { letters: /\p{sc=Arabic}/u, example: 'ar' },
  { letters: /\p{sc=Hebrew}/u, example: 'he' },
]

/** A site with no config is taken to be English. Says so if most of its titles are in another script. */
export function noteOtherLanguage(pages: Page[], folder: string, problems: Problems): void {
  const titles = pages.filter(({ source, isUntitled }) => source && !isUntitled).map(({ title }) => title)
  const foreign = titles.filter((title) => /[^ -~]/.test(title) && SCRIPTS.some(({ letters }) => letters.test(title)))
  if (foreign.length * 2 <= titles.length) return
  const script = SCRIPTS.find(
    ({ letters }) => foreign.filter((title) => letters.test(title)).length * 4 > foreign.length,
  )
  if (!script) return
  problems.note(
    {},
    "most titles are not in English, which is the site's language until you set one",
    `In ${joinPath(folder, 'config.toml')}, write its code, such as lang = "${script.example}", and infer_navigation = true to keep the sidebar's order.`,
  )
}
