# See docs/07-project/02-releasing.md.
name: Release

on:
  push:
    tags: ['v*', '!v[0-9]+'] # not the major tag, which this workflow moves

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: node scripts/release.js check
      - run: bash .ci/run

  # A job of its own, so that no installed package runs beside a token that can write.
  release:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the notes come from the commits since the last release
          token: ${{ secrets.RELEASE_TOKEN || github.token }} # the workflow's own may not move a tag past a workflow change
      - run: node scripts/release.js publish
        env:
          GH_TOKEN: ${{ github.token }}
