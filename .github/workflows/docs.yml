# Publishes the site to GitHub Pages, with a preview of every pull request. See docs/03-publishing/01-previews.md.
# After a change here, run "npm run generate".
name: Docs with previews

on:
  workflow_call:
    inputs:
      source_dir:
        description: The folder of Markdown. Defaults to `docs`. If that is missing or holds another generator's project, it is the folder that the generator's config names.
        type: string
      docs_dir:
        description: An alias of `source_dir`.
        type: string
      output_dir:
        description: Where the site is written.
        type: string
      config:
        description: The config file.
        type: string
      site:
        description: Which of the config's `[sites]` to publish. Defaults to `default_site`, or the first.
        type: string
      site_name:
        description: The site's name.
        type: string
      base_path:
        description: The path that the site is served under.
        type: string
      site_url:
        description: The site's URL.
        type: string
      strict:
        description: Fail on warnings too.
        type: boolean
        default: false
      env:
        description: Environment variables for the build, one `NAME=value` per line.
        type: string
      env_mode:
        description: Chooses the `.env` files, and sets the variable `MODE`. Defaults to `preview` for a pull request, otherwise `production`.
        type: string
      size_limit:
        description: The maximum size of the site and its previews together, in megabytes.
        type: number
        default: 1000
      previews:
        description: Host a preview of every pull request. If false, pull requests are only checked.
        type: boolean
        default: true
      suggestions:
        description: Suggest fixes for the dead links that a pull request adds, where the target is certain.
        type: boolean
        default: true
      confirm_timeout:
        description: How long to wait for each deployment to be served, in seconds.
        type: number
        default: 600
      runs_on:
        description: The runner, as a label, or as JSON for several labels or a group, such as `["self-hosted", "linux"]`.
        type: string
        default: ubuntu-latest
    secrets:
      env:
        description: Secrets for the build, one `NAME=value` per line.
        required: false
    outputs:
      page_url:
        description: The site's URL, in a run that published it.
        value: ${{ jobs.publish.outputs.page_url }}
      preview_url:
        description: The preview's URL, in a pull request's run. It is served once the publish that follows is done.
        value: ${{ jobs.preview.outputs.preview_url }}

# A caller must grant all that any job asks, even a skipped one: a new permission here breaks every user.
jobs:
  preview:
    if: (github.event_name == 'pull_request' && github.event.action != 'closed') || github.event_name == 'merge_group'
    timeout-minutes: 30
    runs-on: ${{ (startsWith(inputs.runs_on, '[') || startsWith(inputs.runs_on, '{')) && fromJSON(inputs.runs_on) || inputs.runs_on || 'ubuntu-latest' }}
    permissions:
      actions: write
      contents: read
      pages: read
      pull-requests: write
    concurrency:
      group: docs-preview-${{ github.event.number || github.ref }}
      cancel-in-progress: true
    outputs:
      preview_url: ${{ steps.site.outputs.preview_url }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # dates, renames and version tags come from the history
          persist-credentials: false
      - id: site
        name: Build the preview
        uses: $/.github/actions/step
        with:
          mode: preview
          source_dir: ${{ inputs.source_dir || inputs.docs_dir }}
          output_dir: ${{ inputs.output_dir }}
          config: ${{ inputs.config }}
          site: ${{ inputs.site }}
          site_name: ${{ inputs.site_name }}
          base_path: ${{ inputs.base_path }}
          site_url: ${{ inputs.site_url }}
          strict: ${{ inputs.strict }}
          env: ${{ inputs.env }}
          secret_env: ${{ secrets.env }}
          env_mode: ${{ inputs.env_mode }}
          size_limit: ${{ inputs.size_limit }}
          previews: ${{ inputs.previews }}
          suggestions: ${{ inputs.suggestions }}

  # Pages deploys from the default branch only, so these events ask for a run there. A closed fork's token cannot.
  # A merge into that branch needs none: its push publishes.
  request:
    if: >-
      (github.event_name == 'push' && github.ref_type == 'tag') ||
      github.event_name == 'release' || github.event_name == 'schedule' ||
      (inputs.previews && github.event_name == 'pull_request' && github.event.action == 'closed' &&
      github.event.pull_request.head.repo.full_name == github.repository &&
      !(github.event.pull_request.merged && github.event.pull_request.base.ref == github.event.repository.default_branch)) ||
      (inputs.previews && github.event_name == 'issue_comment' && github.event.issue.pull_request &&
      startsWith(github.event.comment.body, '/preview'))
    timeout-minutes: 10
    runs-on: ${{ (startsWith(inputs.runs_on, '[') || startsWith(inputs.runs_on, '{')) && fromJSON(inputs.runs_on) || inputs.runs_on || 'ubuntu-latest' }}
    permissions:
      actions: write
      pull-requests: write
    steps:
      - name: Ask for a publish
        uses: $/.github/actions/step
        with:
          mode: request

  publish:
    if: >-
      (github.event_name == 'push' || github.event_name == 'workflow_dispatch') &&
      github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    timeout-minutes: 90 # three deployments of up to ten minutes, and as long a wait for each
    runs-on: ${{ (startsWith(inputs.runs_on, '[') || startsWith(inputs.runs_on, '{')) && fromJSON(inputs.runs_on) || inputs.runs_on || 'ubuntu-latest' }}
    permissions:
      actions: write
      contents: read
      id-token: write
      pages: write
      pull-requests: write
    concurrency:
      group: docs-publish
      cancel-in-progress: false # a cancelled deployment jams the next one
    environment:
      name: github-pages
      url: ${{ steps.site.outputs.page_url }}
    outputs:
      page_url: ${{ steps.site.outputs.page_url }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.ref }} # the tip, even on a re-run
          fetch-depth: 0
          persist-credentials: false
      - id: site
        name: Build the site and add the previews
        uses: $/.github/actions/step
        with:
          mode: assemble
          source_dir: ${{ inputs.source_dir || inputs.docs_dir }}
          output_dir: ${{ inputs.output_dir }}
          config: ${{ inputs.config }}
          site: ${{ inputs.site }}
          site_name: ${{ inputs.site_name }}
          base_path: ${{ inputs.base_path }}
          site_url: ${{ inputs.site_url }}
          strict: ${{ inputs.strict }}
          env: ${{ inputs.env }}
          secret_env: ${{ secrets.env }}
          env_mode: ${{ inputs.env_mode }}
          size_limit: ${{ inputs.size_limit }}
          previews: ${{ inputs.previews }}
          skip_unchanged: true
      - id: deploy
        name: Deploy
        if: steps.site.outputs.artifact_name
        continue-on-error: true # the next step decides what a failure means
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
        with:
          artifact_name: ${{ steps.site.outputs.artifact_name }}
      - id: confirm
        name: Confirm that it is served
        if: ${{ !cancelled() }} # a failure must reach the comments too
        uses: $/.github/actions/step
        with:
          mode: confirm
          deploy_outcome: ${{ steps.deploy.outcome }}
          confirm_timeout: ${{ inputs.confirm_timeout }}
          previews: ${{ inputs.previews }}
          redeploy: true
      - id: deploy-2
        name: Deploy once more
        if: steps.confirm.outputs.artifact_name
        continue-on-error: true
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
        with:
          artifact_name: ${{ steps.confirm.outputs.artifact_name }}
      - id: confirm-2
        name: Confirm that it is served
        if: steps.confirm.outputs.artifact_name
        uses: $/.github/actions/step
        with:
          mode: confirm
          deploy_outcome: ${{ steps.deploy-2.outcome }}
          confirm_timeout: ${{ inputs.confirm_timeout }}
          previews: ${{ inputs.previews }}
          redeploy: true
      - id: deploy-3
        name: Deploy the site alone
        if: steps.confirm-2.outputs.artifact_name
        continue-on-error: true
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
        with:
          artifact_name: ${{ steps.confirm-2.outputs.artifact_name }}
      - id: confirm-3
        name: Confirm that it is served
        if: steps.confirm-2.outputs.artifact_name
        uses: $/.github/actions/step
        with:
          mode: confirm
          deploy_outcome: ${{ steps.deploy-3.outcome }}
          confirm_timeout: ${{ inputs.confirm_timeout }}
          previews: ${{ inputs.previews }}
