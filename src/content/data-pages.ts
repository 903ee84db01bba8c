import { DATA_EXTENSION, readDataFile } from '../formats/data-file.js'
import { datedByName } from './file-pages.js'
import { readFrontMatter } from './front-matter.js'
import type { PageSource } from './page-source.js'

/** A section whose source is a data file is one page, with the data as its front matter. */
export const dataFilePages: PageSource = {
  accepts: ({ isFile, source }) => isFile && DATA_EXTENSION.test(source),
  read(mount, { tree, problems }) {
    const [file, realFile] = [mount.source, tree.realPath(mount.source)]
    const document = problems.attempt(() => readDataFile(tree, file, problems))
    if (!document) return []
    const matter = datedByName(readFrontMatter(document, realFile, problems), file, mount)
    return [{ file, realFile, mount, stem: 'index', matter, body: '', bodyLine: 1 }]
  },
}
