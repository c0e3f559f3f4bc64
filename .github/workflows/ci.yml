name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [24]
        include:
          - { os: ubuntu-latest, node: 20.19.0 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: '${{ matrix.node }}', cache: npm }
      - name: Keep scratch files where a path has one spelling
        # The usual folder is behind a link on macOS, and has a short name on Windows.
        run: for name in TMPDIR TEMP TMP; do echo "$name=$RUNNER_TEMP" >>"$GITHUB_ENV"; done
      - run: npm ci
      - if: runner.os == 'Linux'
        run: npm run lint && npm run format:check && npm run typecheck
      - run: npm test
      - run: .ci/installed

  electron:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci && npm run set-up && npx install-electron
      - if: runner.os == 'Linux'
        name: Run the end-to-end suite on a virtual display
        run: |
          # Ubuntu allows Chromium's sandbox only through this helper.
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          xvfb-run --auto-servernum --server-args='-screen 0 1366x768x24' npx playwright test --project electron
      - if: runner.os != 'Linux'
        run: npx playwright test --project electron
      - if: failure()
        uses: actions/upload-artifact@v6
        with: { name: 'test-results-${{ runner.os }}', path: test-results }

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The package needs a C library as new as the one that it was built on, so Linux builds on Debian 12.
          - { os: ubuntu-latest, container: 'node:24-bookworm' }
          - { os: windows-latest }
          - { os: macos-latest }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - if: runner.os == 'Windows'
        run: dotnet tool install --global wix --version 5.0.2
      - run: npm run make
      - uses: actions/upload-artifact@v6
        with: { name: 'efcd-${{ runner.os }}', path: out/make, if-no-files-found: error }
