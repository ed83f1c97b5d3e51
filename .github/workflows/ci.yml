name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: debian:12
      # .ci/debian13 mounts folders into a second Debian root.
      options: --privileged
    env:
      CCACHE_DIR: /root/.cache/ccache
      LC_ALL: C.UTF-8
    steps:
      # Without git, the checkout would be a plain folder, and .ci/run asks git for the files.
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v4
        with:
          path: |
            /root/.cache/ccache
            /root/.cache/wayfront-lint
          key: checks-${{ github.sha }}
          restore-keys: checks-
      - run: .ci/run
