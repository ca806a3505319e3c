#!/usr/bin/env bash
# Installs what is missing and builds dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/toolchain.sh
ensure_build_tools

# build_wasm NAME PROFILE [OPTION...]
build_wasm() {
  local name=$1 built=target/wasm/$WASM_TARGET/$2/woodshake.wasm
  wasm_cargo rustc --quiet --locked --lib --crate-type cdylib --profile "${@:2}"
  [ "target/bindgen/${name}_bg.wasm" -nt "$built" ] && return
  wasm-bindgen --target web --omit-default-module-path --remove-name-section --remove-producers-section \
    --out-dir target/bindgen --out-name "$name" "$built"
}

build_wasm woodshake web
build_wasm readers web-readers --features web-readers
node_modules/.bin/tsx scripts/bundle.ts
