import type { Command, Flag } from './command.js'

const SOURCE = { '[src]': "The folder of Markdown. Default: docs, else the one that another generator's config names" }

/** `siteOptions` reads these. */
const SITE_FLAGS: Record<string, Flag> = {
  config: { value: 'file', help: 'The config file. Default: config.toml in the source folder' },
  site: { value: 'key', help: "Build only this site from the config's [sites], at the root" },
  'site-name': { value: 'name', help: "The site's name. Overrides the config" },
  'base-path': { value: 'path', help: 'The path that the site is served under, such as /widget' },
  'site-url': { value: 'url', help: "The site's URL, such as https://example.com/widget" },
  mode: { value: 'name', help: 'Chooses the .env files. Default: production, or development for dev' },
}

const DRAFTS: Flag = { help: 'Include the pages marked "draft: true"' }

const BUILD_FLAGS: Record<string, Flag> = {
  ...SITE_FLAGS,
  strict: { help: 'Fail on warnings too' },
  drafts: DRAFTS,
  quiet: { help: 'Print only warnings and errors' },
}

/** `listenOptions` reads these. */
const SERVER_FLAGS: Record<string, Flag> = {
  port: { value: 'number', help: 'The port; 0 is any free one. Default: 8080, or the next that is free' },
  host: {
    value: 'address',
    bare: '0.0.0.0',
    help: 'The IP address to listen on, or with no value all of them. Default: localhost',
  },
}

export const COMMANDS: Command[] = [
  {
    name: 'build',
    summary: 'Build a folder of Markdown into a site',
    args: { ...SOURCE, '[dst]': 'The folder to write. Default: _site' },
    flags: BUILD_FLAGS,
    load: () => import('./commands/build.js'),
  },
  {
    name: 'check',
    summary: 'Report dead links and other problems, without writing the site',
    args: SOURCE,
    flags: { fix: { help: 'Fix the dead links whose target is certain, by editing their files' }, ...BUILD_FLAGS },
    load: () => import('./commands/check.js'),
  },
  {
    name: 'dev',
    summary: 'Serve the docs while you write, and reload on every save',
    args: SOURCE,
    flags: { ...SERVER_FLAGS, ...SITE_FLAGS },
    load: () => import('./commands/dev.js'),
  },
  {
    name: 'diff',
    summary: 'List the pages that differ from those at a git ref',
    args: { '<ref>': 'A branch, tag or commit', ...SOURCE },
    flags: {
      serve: { help: 'Serve the site with the changes marked' },
      ...SERVER_FLAGS,
      ...SITE_FLAGS,
      drafts: DRAFTS,
    },
    load: () => import('./commands/diff.js'),
  },
  {
    name: 'env',
    summary: 'Check the environment variables, and list their values and sources',
    args: SOURCE,
    flags: {
      write: { value: 'dir', help: 'Rewrite _env.js in this built site' },
      types: { help: 'Print TypeScript declarations' },
      example: { help: 'Print a .env.example' },
      ...SITE_FLAGS,
    },
    load: () => import('./commands/env.js'),
  },
  {
    name: 'serve',
    summary: 'Serve a built site as GitHub Pages would',
    args: { '[dir]': 'A built site, or the downloaded archive of one. Default: _site' },
    flags: {
      ...SERVER_FLAGS,
      'base-path': { value: 'path', help: 'The path to serve it under. Default: the one it was built for' },
    },
    load: () => import('./commands/serve.js'),
  },
  {
    name: 'init',
    summary: 'Write starter pages, a config, a layout and a workflow',
    args: { '[dir]': 'The folder for the docs. Default: docs' },
    flags: {
      site: { value: 'key', help: 'Add a site instead: its table in the config, and a copy of _sites/template' },
      hostname: { value: 'host', help: "That site's domain, such as atl.example.com" },
    },
    load: () => import('./commands/init.js'),
  },
  {
    name: 'version',
    summary: 'Print the version',
    args: {},
    flags: {},
    load: () => import('./commands/version.js'),
  },
]
