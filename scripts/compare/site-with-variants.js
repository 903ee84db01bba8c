import { execFileSync } from 'node:child_process'
import { writeFiles } from '../../bench/contenders.js'

const CONFIG = `site_name = "Widget"
repo_url = "https://github.com/example/widget"
version_tags = "v*"
footer_text = "Served at \${BASE_URL}"

[env.PUBLIC_REGION]
type = "string"
default = "any"

[feed]
enabled = true

[redirects]
"/start/" = "/guide/install/"

[[sections]]
source = "news"
type = "blog"

[languages.ja]
site_name = "ウィジェット"

[languages.ar]

[sites.north]
hostname = "north.example"

[sites.south]
hostname = "south.example"
site_name = "Widget South"
exclude = ["pricing.md", "unused/"]
`

const FIRST = {
  'docs/config.toml': CONFIG,
  'docs/index.md': '# Home\n\n[Install](guide/setup.md#steps), [prices](pricing.md), ![logo](logo.svg)\n',
  'docs/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'docs/pricing.md': '# Pricing\n\nFree in {{< env name="PUBLIC_REGION" />}}.\n',
  'docs/guide/setup.md': '# Install\n\n## Steps\n\n```sh\nnpm install widget\n```\n',
  'docs/news/2026-01-02-hello.md': '---\ntags: [release]\n---\n# Hello\n',
  'docs/public/humans.txt': 'Widget\n',
  'docs/ja/index.md': '# ホーム\n\n[English](../index.md), ![logo](../logo.svg)\n',
  'docs/_sites/south/index.md': '# South\n\n[Prices](pricing.md)\n',
}

/** A repository with three languages, two domains and four releases, of which two do not build. */
export function writeSiteWithVariants(folder) {
  const date = '2026-01-01T12:00:00Z'
  const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date }
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: folder, env, stdio: 'pipe' })
  function commit(files, tag) {
    writeFiles(folder, files)
    git('add', '-A')
    git('commit', '-m', tag ?? 'change')
    if (tag) git('tag', tag)
  }

  writeFiles(folder, FIRST)
  git('init', '-b', 'main')
  commit({}, 'v1.0.0')
  commit({ 'docs/_layout.html': '{{ .NoSuchField }}' }, 'v1.1.0')
  git('rm', 'docs/_layout.html')
  commit({ 'docs/config.toml': 'site_name = 1\n' }, 'v1.2.0')
  commit({ 'docs/config.toml': CONFIG, 'docs/ja/guide/setup.md': '# 導入\n\n## 手順\n' }, 'v2.0.0')
  git('mv', 'docs/guide/setup.md', 'docs/guide/install.md')
  git('mv', 'docs/ja/guide/setup.md', 'docs/ja/guide/install.md')
  commit({ 'docs/index.md': '# Home\n\n[Steps](guide/install.md#steps), [old](/v1.0/pricing/), [dead](#none)\n' })
  return folder
}
