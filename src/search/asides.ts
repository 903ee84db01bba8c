const NEWS =
  /\b(?:blogs?|news|announc\w+|change ?logs?|changes|history|releases|release notes?|what'?s ?new|upgrading|upgrade|migrations?|migrating|migrate)\b/i

/** Whether a path names a page that tells what has changed, or a query asks for one. */
export function isAboutChanges(text: string): boolean {
  return NEWS.test(text.replace(/(?<=[a-z])(?=[A-Z\d])|[_-]/g, ' '))
}
