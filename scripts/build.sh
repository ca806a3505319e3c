#!/usr/bin/env bash
# Installs what is missing and builds dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/toolchain.sh
ensure_build_tools

wasm_cargo build --quiet --locked --lib --profile web
built=target/wasm/$WASM_TARGET/web/woodshake.wasm
if [ ! target/bindgen/done -nt "$built" ]; then
  wasm-bindgen --target web --omit-default-module-path --remove-name-section --remove-producers-section \
    --out-dir target/bindgen "$built"
  touch target/bindgen/done
fi
node_modules/.bin/tsx scripts/bundle.ts
