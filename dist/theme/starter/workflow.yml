name: Docs
on:
  push:
    branches: [main] # change this if your default branch has another name
    tags: ['v*']
  pull_request:
    types: [opened, synchronize, reopened, closed]
  merge_group:
  issue_comment:
    types: [created]
  workflow_dispatch:
jobs:
  docs:
    uses: OWNER/docs-action/.github/workflows/docs.yml@v1
    permissions:
      actions: write
      contents: read
      id-token: write
      pages: write
      pull-requests: write
