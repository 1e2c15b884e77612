#!/usr/bin/env bash
# Installs the older browsers, on Linux x64. The Firefoxes come from conda-forge.
# The Chromiums come from npm, because neither Debian nor conda-forge has old ones.
set -euo pipefail
cd "$(dirname "$0")"

npm ci --ignore-scripts --no-audit --no-fund

for version in 115.14.0esr 128.13.0esr 140.9.0esr; do
  micromamba create --quiet --yes --prefix "$PWD/node_modules/.conda/firefox-${version%%.*}" --override-channels --channel conda-forge "firefox=$version" geckodriver=0.36.0 ||
    echo "Firefox $version could not be installed with micromamba, so its tests are left out."
done
