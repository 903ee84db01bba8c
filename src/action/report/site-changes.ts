import type { LostUrl } from '../../diff/comparison.js'
import { code, count, foldedList, paragraphs, plain } from './markdown.js'

/** What a pull request does to the navigation and to published URLs. Each list takes at most about `maxBytes`. */
export function formatSiteChanges(
  { navigation = [], lostUrls = [] }: { navigation?: string[]; lostUrls?: LostUrl[] },
  maxBytes: number,
): string {
  return paragraphs(
    navigation.length > 0 && '**Navigation**',
    foldedList(navigation, plain, maxBytes),
    lostUrls.length > 0 && `**${count(lostUrls.length, 'published URL')} will stop working**`,
    foldedList(lostUrls, formatLostUrl, maxBytes),
  )
}

function formatLostUrl({ url, line, file, place }: LostUrl): string {
  return `${code(url)}: to keep it, add ${code(line)} to ${plain(file)}, ${plain(place)}`
}
