# For a tag such as v0.3.0: builds the downloads, tries each on its own platform, and drafts a release.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Check that the tag is the version
        run: grep -qF "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - run: scripts/publish
      - uses: actions/upload-artifact@v6
        with:
          name: downloads
          path: artifacts/downloads

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - {runtime: linux-x64, machine: ubuntu-latest}
          - {runtime: linux-arm64, machine: ubuntu-24.04-arm}
          - {runtime: osx-x64, machine: macos-15-intel}
          - {runtime: osx-arm64, machine: macos-latest}
          - {runtime: win-x64, machine: windows-latest}
          - {runtime: win-arm64, machine: windows-11-arm}
    runs-on: ${{ matrix.machine }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          name: downloads
          path: downloads
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Install the OpenMP runtime, as the manual tells users to
        if: matrix.runtime == 'osx-x64'
        run: brew install libomp
      - name: Try the archive and the wheel
        env:
          RUNTIME: ${{ matrix.runtime }}
        run: |
          name=flusion-${GITHUB_REF_NAME#v}-$RUNTIME
          case $RUNTIME in
            win-*) unzip -q "downloads/$name.zip" ;;
            *) tar -xzf "downloads/$name.tar.gz" ;;
          esac
          scripts/try-program "$RUNTIME" "$PWD/$name/flusion"

          python -m pip install --only-binary :all: pandas pytest
          python -m pip install --no-index --find-links downloads flusion
          scripts/try-program "$RUNTIME" flusion
          python -m pytest clients/python/tests

  draft:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: downloads
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" flusion* SHA256SUMS --repo "$GITHUB_REPOSITORY" --draft --verify-tag
