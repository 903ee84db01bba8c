name: docs-action
description: Builds a folder of Markdown into a fast, searchable site for GitHub Pages, with pull request previews.
branding:
  icon: book-open
  color: blue

# After a change here, run "npm run generate".
inputs:
  source_dir:
    description: The folder of Markdown. Without it, `docs`, else the folder that another generator's config names.
  output_dir:
    description: Where the site is written.
    default: _site
  config:
    description: The config file. Without it, `config.toml` in the source folder is read if there is one.
  site:
    description: Which of the config's `[sites]` to build, by its key. Without it, the default one.
  site_name:
    description: The site's name. Without it, the config's, else the repository's.
  base_path:
    description: >-
      The path that the site is served under, such as `/widget`, or `/` for the root. Without it, the config's, else
      that of the site's URL.
  site_url:
    description: >-
      The site's URL. Without it, the config's, else the one in the repository's Pages settings, else
      `https://<owner>.github.io/<repository>`.
  strict:
    description: Fail on warnings too.
    default: 'false'
  env:
    description: Variables for the build, as lines of `NAME=value`.
  secret_env:
    description: The same, for secrets. Their values are masked in the log, and may not appear in the site.
  env_mode:
    description: Chooses the `.env` files, and is the variable `MODE`. Without it, `preview` for a pull request, else `production`.
  upload:
    description: Upload the site as an artifact that `actions/deploy-pages` accepts.
    default: 'true'
  artifact_name:
    description: The artifact's name. Sites that are built in the same run need a name each, and get a comment each.
    default: github-pages
  size_limit:
    description: The most that the site and its previews may weigh together, in megabytes.
    default: '1000'
  comment:
    description: Keep a comment on the pull request.
    default: 'true'
  suggestions:
    description: Suggest corrections for the dead links that a pull request adds, where the target is certain.
    default: 'true'
  preview_url:
    description: >-
      The comment's link, if you host previews yourself. `{pr}` and `{sha}` are filled in. Without it, the link is the
      artifact's download.
  github_token:
    description: The token that reads the Pages settings and comments.
    default: ${{ github.token }}
  mode:
    description: '`build`, or one of the steps of the reusable workflow: `preview`, `request`, `assemble` or `confirm`.'
    default: build
  previews:
    description: For `preview` and `assemble`. If false, pull requests are only checked, and the site is published alone.
    default: 'true'
  branch:
    description: For `preview`, `assemble` and `confirm`. The branch to publish to, in place of an artifact. Its history is replaced.
  skip_unchanged:
    description: For `assemble`. Upload nothing, and leave the output `artifact_name` empty, if the site already serves the same.
    default: 'false'
  deploy_outcome:
    description: For `confirm`. The `outcome` of the step that deployed.
    default: success
  redeploy:
    description: For `confirm`. Another deploy step follows, which runs if this step sets the output `artifact_name`.
    default: 'false'
  confirm_timeout:
    description: For `confirm`. How long to wait for the deployment to be served, in seconds.
    default: '300'

outputs:
  output_dir:
    description: The absolute path of the built site.
  base_path:
    description: The base path, without a trailing slash. Empty at the root.
  page_count:
    description: How many pages were built.
  sites:
    description: The keys of all the config's `[sites]`, as a JSON list for a job matrix.
  artifact_name:
    description: The name of the uploaded artifact.
  artifact_id:
    description: The id of the uploaded artifact.
  page_url:
    description: From `assemble`, the URL that Pages serves the site at.
  preview_url:
    description: On a pull request, the URL of its preview, or of the download if it is not hosted.

runs:
  using: node24
  main: dist/action.js
