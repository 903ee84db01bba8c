/** A layout with the page's title, its sidebar and its content. */
export const NAV_LAYOUT = '<head><title>{{ .Title }}</title></head><nav>{{ .Nav }}</nav>{{ .Content }}'

/** The sidebar of a page in that layout, as `A(B C) D`. */
export function outlineOf(html: string): string {
  return /<nav>([^]*)<\/nav>/
    .exec(html)![1]!
    .replace(/(<summary>([^<]*)<\/summary>\s*<ul>\s*)<li><a [^>]*>\2<\/a><\/li>/g, '$1') // a group's own page
    .replace(/<(\/?)ul\b[^>]*>/g, (_, closes) => (closes ? ')' : '('))
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ?\( ?/g, '(')
    .replace(/ \)/g, ')')
    .trim()
    .replace(/^\((.*)\)$/, '$1')
}
