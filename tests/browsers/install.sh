#!/usr/bin/env bash
# Installs the older browsers, on Linux x64. The Chromiums come from npm, and Firefox 140 from Debian while it is listed.
set -euo pipefail
cd "$(dirname "$0")"

npm ci --ignore-scripts --no-audit --no-fund

version=$(apt-cache madison firefox-esr 2>/dev/null | awk '$3 ~ /^140\./ { print $3; exit }' || true)
if [ -n "$version" ] && (cd node_modules && apt-get download -qq "firefox-esr=$version"); then
  dpkg-deb -x node_modules/firefox-esr_*.deb node_modules/firefox-140
else
  echo "Firefox 140 is not to be had from apt, so its tests are left out."
fi
