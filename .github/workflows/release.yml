# For a tag such as v0.2.0: builds the downloads, runs the demo from each on its own platform, and drafts a release.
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
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Check that the tag is the version
        run: grep -qF "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - run: scripts/publish
      - uses: actions/upload-artifact@v4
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
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
      - name: Unpack the download and run the demo
        shell: bash
        env:
          RUNTIME: ${{ matrix.runtime }}
        run: |
          name=flusion-${GITHUB_REF_NAME#v}-$RUNTIME
          if [ -f "$name.zip" ]; then unzip -q "$name.zip"; else tar -xzf "$name.tar.gz"; fi
          "./$name/flusion" demo

  draft:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" flusion-* SHA256SUMS --repo "$GITHUB_REPOSITORY" --draft --verify-tag
