# Installs what is missing and defines `wasm_cargo`. Source it from the project's root.
# Debian's Rust stands in where rustup cannot supply the wasm32 target.

WASM_TARGET=wasm32-unknown-unknown
TOOLS="${WOODSHAKE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/woodshake}"
DEBIAN_BIN=/usr/bin
PATH="$PATH:$HOME/.cargo/bin"

fail() { echo "woodshake: $*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  have apt-get || fail "cannot install $* without apt-get. Install the equivalent by hand and run this again."
  echo "Installing $*" >&2
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2
}

has_wasm_std() {
  have "$1" && compgen -G "$("$1" --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*.rlib" >/dev/null
}

# Debian ships the standard library's source but no wasm32 build of it.
build_debian_wasm_std() {
  echo "Building Rust's standard library for wasm32 (once, a few minutes)" >&2
  local work library
  work=$(mktemp -d)
  library="$("$DEBIAN_BIN/rustc" --print sysroot)/lib/rustlib/$WASM_TARGET/lib"
  (
    cd "$work"
    export PATH="$DEBIAN_BIN:$PATH" RUSTC="$DEBIAN_BIN/rustc" CARGO_TARGET_DIR="$work/target"
    cargo init --quiet --lib --vcs none --name empty
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
      cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target "$WASM_TARGET"
  )
  rm -f "$work/target/$WASM_TARGET"/release/deps/libempty-*
  as_root mkdir -p "$library"
  as_root cp "$work/target/$WASM_TARGET"/release/deps/*.{rlib,rmeta} "$library"
  rm -rf "$work"
}

ensure_wasm_target() {
  WASM_RUST=default
  if [ "$(command -v rustc)" != "$DEBIAN_BIN/rustc" ] && has_wasm_std rustc; then return; fi
  if ! has_wasm_std "$DEBIAN_BIN/rustc"; then
    if have rustup && rustup target add "$WASM_TARGET" >&2 && has_wasm_std rustc; then return; fi
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
    build_debian_wasm_std
  fi
  WASM_RUST=debian
}

# The command-line tool must match the library's version exactly.
ensure_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  PATH="$TOOLS/wasm-bindgen-$version/bin:$PATH"
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  echo "Building wasm-bindgen $version (once, a few minutes)" >&2
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
    cargo install --quiet wasm-bindgen-cli --version "$version" --root "$TOOLS/wasm-bindgen-$version"
}

ensure_npm_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --ignore-scripts --no-audit --no-fund >&2
}

ensure_build_tools() {
  ensure_wasm_target
  ensure_wasm_bindgen
  ensure_npm_packages
}

ensure_browsers() {
  { have chromium && have chromedriver; } || apt_install chromium chromium-driver
  have firefox-esr || have firefox || apt_install firefox-esr
}

ensure_rust_linters() {
  if cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; then return; fi
  { have rustup && rustup component add rustfmt clippy; } || apt_install rustfmt-web rust-web-clippy
}

# ensure_python NAME PACKAGE...: a private environment, whose folder is left in $PYTHON_BIN.
ensure_python() {
  local environment="$TOOLS/python-$1"
  shift
  PYTHON_BIN="$environment/bin"
  [ "$(cat "$environment/packages" 2>/dev/null)" = "$*" ] && return
  python3 -m venv "$environment" 2>/dev/null || { apt_install python3-venv && python3 -m venv "$environment"; }
  "$PYTHON_BIN/pip" install --quiet --disable-pip-version-check "$@" >&2
  echo "$*" >"$environment/packages"
}

# Runs a cargo command for wasm32, in a target folder of its own so that two compilers never rebuild each other's work.
wasm_cargo() {
  local command=$1
  shift
  (
    if [ "$WASM_RUST" = debian ]; then
      export PATH="$DEBIAN_BIN:$PATH" CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    fi
    CARGO_TARGET_DIR=target/wasm cargo "$command" --target "$WASM_TARGET" --no-default-features "$@"
  )
}
