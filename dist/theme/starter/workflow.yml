name: Docs
on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
    types: [opened, synchronize, reopened, closed]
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
