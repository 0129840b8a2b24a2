#!/usr/bin/env bash
# Runs every test, first installing what they need. Arguments go to Maven: ./test.sh -Dtest=WebhookTest
set -euo pipefail
cd "$(dirname "$0")"

missing=()
if [ -z "${CHROMIUM:-}" ] && ! command -v chromium-headless-shell chromium chromium-browser google-chrome >/dev/null; then
  missing+=(chromium)
fi
pgbench --version >/dev/null 2>&1 || missing+=(postgresql)
command -v curl >/dev/null || missing+=(curl)
command -v jq >/dev/null || missing+=(jq)
if [ ${#missing[@]} -gt 0 ]; then
  if ! command -v apt-get >/dev/null; then
    echo "The tests need these, which this script can install only with apt: ${missing[*]}" >&2
    exit 1
  fi
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  if apt-cache show chromium-headless-shell >/dev/null 2>&1; then
    missing=("${missing[@]/chromium/chromium-headless-shell}")
  fi
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" fonts-dejavu-core
fi

npm ci --no-audit --no-fund --silent
exec scripts/mvn --batch-mode --no-transfer-progress verify "$@"
