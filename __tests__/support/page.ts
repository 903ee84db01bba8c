/** A page with front matter. */
export const page = (fields, body = '') => `---\n${fields}\n---\n${body}`
