import { execSync } from 'node:child_process'
import { CLI, writeFiles } from './contenders.js'

const DESCRIPTION = 'package/generated/api.github.com.json'

/** A site of GitHub's REST description. Only that file is unpacked: the package holds many others as large. */
export function gitHubApi(folder) {
  const archive = execSync('npm pack @octokit/openapi@24.0.0 --silent', { cwd: folder }).toString().trim()
  execSync(`tar -xzf ${archive} ${DESCRIPTION}`, { cwd: folder })
  writeFiles(folder, {
    'docs/index.md': '# Home\n',
    'docs/config.toml': `[[sections]]\nsource = "../${DESCRIPTION}"\ntype = "openapi"\nbase_url = "/api"\n`,
  })
  return {
    folder,
    command: [process.execPath, CLI, 'build', 'docs', 'out', '--site-url', 'https://example.com', '--quiet'],
  }
}
