// The docs of a made-up project, and a pull request for them.
const install = ({ node, download, flag, heading, timeout }) => `# Install

Widget needs [Node](https://nodejs.org/${download}) ${node} or later.

\`\`\`sh
npm install ${flag} widget
npx widget init
\`\`\`

## ${heading}

| Setting | Default |
| --- | --- |
| \`timeout\` | ${timeout} seconds |
| \`retries\` | 3 |
`

export const SITE = {
  'docs/config.toml': 'site_name = "Widget"\n',
  'docs/index.md': '# Widget\n\nWidget turns sprockets into gears. [Install it](guide/01-install.md) to begin.\n',
  'docs/guide/01-install.md': install({
    node: 18,
    download: 'dist',
    flag: '--global',
    heading: 'Options',
    timeout: 30,
  }),
  'docs/guide/02-usage.md': '# Usage\n\nRun `widget` in a folder of sprockets.\n',
}

export const CHANGE = {
  'docs/guide/01-install.md': install({
    node: 20,
    download: 'download',
    flag: '--save-dev',
    heading: 'Settings',
    timeout: 60,
  }),
  'docs/guide/03-upgrading.md': '# Upgrading\n\nRemove the old version, then [install](01-instal.md) the new one.\n',
}
