#!/usr/bin/env bash
# Fuzzes the file readers, the study parser and the link decoder in turn. Needs `cargo install cargo-fuzz`.
# Usage: fuzz/run.sh [SECONDS EACH] [TARGET...]
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-1200}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || targets=(readers study link)

mkdir -p fuzz/corpus/{readers,study,link}
for sample in tests/samples/*/*; do cp "$sample" "fuzz/corpus/readers/${sample//\//-}"; done
node --input-type=module -e '
  import { readFileSync, writeFileSync } from "node:fs";
  import { basename } from "node:path";
  import { deflateSync } from "node:zlib";
  for (const path of process.argv.slice(1)) {
    const file = JSON.parse(readFileSync(path, "utf8"));
    const study = JSON.stringify(file.study ?? file);
    writeFileSync(`fuzz/corpus/study/${basename(path)}`, study);
    writeFileSync(`fuzz/corpus/link/${basename(path)}`, deflateSync(study));
  }' $(git ls-files 'tests/cases/*.json' 'examples/*.json')

# The crate has no unsafe code, so no sanitiser is needed and the stable toolchain serves.
for target in "${targets[@]}"; do
  RUSTC_BOOTSTRAP=1 cargo fuzz run --sanitizer none --codegen-units 16 "$target" -- \
    -max_total_time="$seconds" -max_len=4096 -timeout=20 -print_final_stats=1
done
