name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DiffEngine_Disabled: true

jobs:
  test:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-latest }
          - { platform: win-x64, runner: windows-latest }
          - { platform: osx-arm64, runner: macos-latest }
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      # The tests that need an outside solver or a browser are skipped here. .ci/run installs those on Debian.
      - name: Test
        run: dotnet test

      - name: Build the archive
        if: ${{ !cancelled() }}
        run: dotnet run --project packaging -- ${{ matrix.platform }}
      - name: Try the archive
        if: ${{ !cancelled() }}
        run: .ci/try-archive dist/cell-*
      - uses: actions/upload-artifact@v4
        with:
          name: cell-${{ matrix.platform }}
          path: dist/cell-*
