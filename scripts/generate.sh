#!/usr/bin/env bash
# Rewrites what is made from the Rust types: www/generated, data/study.schema.json and docs/study-format.md.
# With --check, it only compares.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/toolchain.sh
ensure_npm_packages
cargo build --quiet --bin woodshake
node_modules/.bin/tsx scripts/generate/index.ts "$@"
