name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - node: 20
          # Kysely 0.29 needs Node 22.
          - { node: 22, kysely: "0.29" }
          - { node: 24, kysely: "0.29" }
    # The browser tests use Debian's Chromium.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - if: matrix.kysely
        run: bash .ci/use-kysely ${{ matrix.kysely }}
      - run: bash .ci/run
