/**
 * The packages, installed in empty folders. Those that build from source take many minutes,
 * so they run only under `npm run test:packages`, on what is committed.
 */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const fromSource = { skip: process.env.WOODSHAKE_TEST_FROM_SOURCE ? false : "npm run test:packages runs it" };
const STUDY = { structure: { kind: "preset", name: "yin_wall" }, analysis: { kind: "ida", collapse_drift: 0.06 } };
const repository = pathToFileURL(resolve(".")).href;
const sh = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });

function emptyFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), "woodshake-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

function assertRunsOnceInstalled(folder, source) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  sh(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const program = `import { run } from "woodshake";
    const report = await run(${JSON.stringify(STUDY)});
    if (report.kind === "ida") console.log(report.fragility?.median_g);`;
  for (const file of ["main.js", "main.ts"]) writeFileSync(join(folder, file), program);
  assert.ok(Math.abs(Number(sh(folder, "node", "main.js")) - 2.458) < 0.05);
  sh(folder, resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "main.ts");
  for (const file of ["index.html", "woodshake.html", "wood-shake.js"]) {
    assert.ok(existsSync(join(folder, "node_modules/woodshake/dist", file)), file);
  }
}

function assertCommandWorks(folder, ...source) {
  sh(folder, "cargo", "install", "--locked", "--root", folder, ...source);
  writeFileSync(join(folder, "study.json"), JSON.stringify(STUDY));
  const report = JSON.parse(sh(folder, join(folder, "bin/woodshake"), "run", "study.json", "--out", "out"));
  assert.ok(Math.abs(report.fragility.median_g - 2.458) < 0.05);
  assert.match(readFileSync(join(folder, "out/ida.svg"), "utf8"), /^<svg/);
  assert.match(readFileSync(join(folder, "out/capacities.csv"), "utf8"), /NORTHR/);
}

test("the npm tarball runs a study, and its types check", (context) => {
  const folder = emptyFolder(context);
  const [{ filename }] = JSON.parse(sh(".", "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder));
  assertRunsOnceInstalled(folder, join(folder, filename));
});

test("npm installs it from a git URL", fromSource, (context) => {
  assertRunsOnceInstalled(emptyFolder(context), `git+${repository}`);
});

test("cargo installs it from the packaged crate", fromSource, (context) => {
  const folder = emptyFolder(context);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  sh(".", "cargo", "package", "--no-verify", "--allow-dirty", "--target-dir", folder);
  sh(folder, "tar", "xf", `package/woodshake-${version}.crate`);
  assertCommandWorks(folder, "--path", `woodshake-${version}`);
});

test("cargo installs it from a git URL", fromSource, (context) => {
  assertCommandWorks(emptyFolder(context), "--git", repository, "woodshake");
});
