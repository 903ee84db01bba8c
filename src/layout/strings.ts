import { existsSync, readFileSync } from 'node:fs'
import type { Config } from '../config/config.js'
import { installedPath } from '../files/installation.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'

export type Strings = Record<string, string>

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)|-(arab|hebr)(-|$)/i

/** The theme's words: the config's, else the language's, else the English. */
export function loadStrings(config: Config, problems: Problems): Strings {
  const english = readStrings('en')
  for (const key of Object.keys(config.strings).filter((name) => !Object.hasOwn(english, name))) {
    problems.warn(
      config.placeOf(['strings', key]),
      `the theme has no string "${key}"`,
      didYouMean(key, Object.keys(english)),
    )
  }
  const tag = config.lang.toLowerCase().replace(/^zh-(hant|hk|mo)\b.*/, 'zh-tw')
  return { ...english, ...readStrings(tag.replace(/-.*/, '')), ...readStrings(tag), ...config.strings }
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr'
}

function readStrings(language: string): Strings {
  const path = installedPath(`theme/strings/${language}.json`)
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Strings) : {}
}
