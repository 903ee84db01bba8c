# Only builds and deploys, with three permissions. It replaces the same workflow of the moat docs generator.
name: Docs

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
      confirm_timeout:
        description: How long to wait for each deployment to be served, in seconds.
        type: number
        default: 600
      runs_on:
        description: The runner, as a label, or as JSON for several labels or a group, such as `["self-hosted", "linux"]`.
        type: string
        default: ubuntu-latest
      moat_version:
        description: Ignored. Accepted so that workflows written for the moat docs generator keep working.
        type: string
      go_version:
        description: Ignored. Accepted so that workflows written for the moat docs generator keep working.
        type: string
      from_source:
        description: Ignored. Accepted so that workflows written for the moat docs generator keep working.
        type: boolean
    secrets:
      env:
        description: Secrets for the build, one `NAME=value` per line.
        required: false
    outputs:
      page_url:
        description: The site's URL.
        value: ${{ jobs.publish.outputs.page_url }}

jobs:
  publish:
    # What is not merged must never replace the site.
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group'
    timeout-minutes: 60 # two deployments of up to ten minutes, and as long a wait for each
    runs-on: ${{ (startsWith(inputs.runs_on, '[') || startsWith(inputs.runs_on, '{')) && fromJSON(inputs.runs_on) || inputs.runs_on || 'ubuntu-latest' }}
    permissions:
      contents: read
      id-token: write
      pages: write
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
          fetch-depth: 0 # dates, renames and version tags come from the history
          persist-credentials: false
      - id: site
        name: Build the site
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
          previews: false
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
        uses: $/.github/actions/step
        with:
          mode: confirm
          deploy_outcome: ${{ steps.deploy.outcome }}
          confirm_timeout: ${{ inputs.confirm_timeout }}
          previews: false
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
          previews: false
