name: docs-action
description: Builds a folder of Markdown into a fast, searchable site for GitHub Pages, with pull request previews.
branding:
  icon: book-open
  color: blue

# After a change here, run "npm run generate".
inputs:
  source_dir:
    description: The folder of Markdown. Defaults to `docs`. If that is missing or holds another generator's project, it is the folder that the generator's config names.
  output_dir:
    description: Where the site is written.
    default: _site
  config:
    description: The config file. Defaults to `config.toml` in the source folder, if there is one.
  site:
    description: Which of the config's `[sites]` to build, by its key. Defaults to `default_site`, or the first.
  site_name:
    description: The site's name. Defaults to the name in the config, then the repository's name.
  base_path:
    description: >-
      The path that the site is served under, such as `/widget`, or `/` for the root. Defaults to the one in the
      config, then the path of the site's URL.
  site_url:
    description: >-
      The site's URL. Defaults to the one in the config, then the one in the repository's Pages settings, then
      `https://<owner>.github.io/<repository>`.
  strict:
    description: Fail on warnings too.
    default: 'false'
  env:
    description: Environment variables for the build, one `NAME=value` per line.
  secret_env:
    description: Secrets for the build, one `NAME=value` per line. They are masked in the log, and the build fails if one appears in the site.
  env_mode:
    description: Chooses the `.env` files, and sets the variable `MODE`. Defaults to `preview` for a pull request, otherwise `production`.
  upload:
    description: Upload the site as an artifact that `actions/deploy-pages` accepts.
    default: 'true'
  artifact_name:
    description: The artifact's name. Sites that are built in the same run need a name each, and get a comment each.
    default: github-pages
  size_limit:
    description: The maximum size of the site and its previews together, in megabytes.
    default: '1000'
  comment:
    description: Post a comment on the pull request, and keep it up to date.
    default: 'true'
  suggestions:
    description: Suggest fixes for the dead links that a pull request adds, where the target is certain.
    default: 'true'
  preview_url:
    description: >-
      The comment's link, if you host previews yourself. `{pr}` and `{sha}` are filled in. Defaults to the
      artifact's download link.
  github_token:
    description: The token used to read the Pages settings and to post comments.
    default: ${{ github.token }}
  mode:
    description: '`build`, or one of the steps of the reusable workflow: `preview`, `request`, `assemble` or `confirm`.'
    default: build
  previews:
    description: For `preview` and `assemble`. If false, pull requests are only checked, and the site is published alone.
    default: 'true'
  branch:
    description: For `preview`, `assemble` and `confirm`. The branch to publish to, instead of uploading an artifact. Its history is replaced.
  skip_unchanged:
    description: For `assemble`. Upload nothing, and leave the output `artifact_name` empty, if the site already serves the same files.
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
