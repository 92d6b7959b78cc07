name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  NEXT_TELEMETRY_DISABLED: "1"

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  engines:
    runs-on: ubuntu-latest
    # The suite installs Debian's Firefox, WebKit and Chromium, which Ubuntu does not package.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 30
    env:
      # Firefox does not start as root in a home that belongs to another user.
      HOME: /root
    steps:
      - uses: actions/checkout@v6
      - run: npm ci
      - run: npm run lab test:engines

  windows:
    runs-on: windows-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm test

  # The guard relies on where Next calls its transition hook. This warns before a release moves it.
  canary:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      NEXT_VERSION: canary
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run lab test:hosts -- --grep "Next 16"
