# Checks every change. From main it publishes the web page, and from a tag v* the package.
name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - run: scripts/package
      - run: mkdir site && cp build/web/rcma.html site/index.html && cp build/web/rcma.html site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - uses: actions/upload-artifact@v7
        with:
          name: downloads
          path: |
            build/rcma_*.deb
            build/web/rcma.html

  page:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - id: pages
        name: Ask whether Pages takes its site from a workflow
        run: |
          if [ "$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .build_type)" = workflow ]; then
            echo "is_ready=yes" >>"$GITHUB_OUTPUT"
          else
            echo "::notice::To publish the page, set Settings > Pages > Source to GitHub Actions."
          fi
        env:
          GH_TOKEN: ${{ github.token }}
      - if: steps.pages.outputs.is_ready == 'yes'
        uses: actions/deploy-pages@v5

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: downloads
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes rcma_*.deb web/rcma.html
        env:
          GH_TOKEN: ${{ github.token }}
