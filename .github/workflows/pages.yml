# Publishes this project's own docs.
name: Pages
on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
    types: [opened, synchronize, reopened, closed]
  merge_group:
  issue_comment:
    types: [created]
  workflow_dispatch:
jobs:
  docs:
    uses: ./.github/workflows/docs.yml
    with:
      strict: true
    permissions:
      actions: write
      contents: read
      id-token: write
      pages: write
      pull-requests: write
