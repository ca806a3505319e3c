/** What the benchmark's parts share. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Study } from "../../www/generated/study";

export const MODULE_URL = pathToFileURL("dist/woodshake.js").href;
export const { run }: typeof import("../../www/module") = await import(MODULE_URL);

export function example(name: string): Study {
  return JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));
}

/** The highest level of each reference case that is timed. Few runs collapse there, and so end early. */
const TOP_LEVEL_G = { "stripes-wall": 1, "stripes-bilinear": 0.8, "building-stripes": 0.8, "cripple-stripes": 0.5 };

/** A reference case's structure under the far-field suite at even levels. */
export function stripes(name: keyof typeof TOP_LEVEL_G, levels = 40): Study {
  const { study } = JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8"));
  study.analysis.levels_g = Array.from({ length: levels }, (_, index) => (TOP_LEVEL_G[name] * (index + 1)) / levels);
  return study;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median time of some repeats, after some that warm the engine. */
export async function seconds(work: () => unknown, repeats = 5, warmUps = 2): Promise<number> {
  const times: number[] = [];
  for (let repeat = 0; repeat < warmUps + repeats; repeat++) {
    const started = performance.now();
    await work();
    times.push((performance.now() - started) / 1000);
  }
  return median(times.slice(warmUps));
}

export function runNatively(study: Study, threads?: number): void {
  const env = { ...process.env, RAYON_NUM_THREADS: String(threads ?? 0) };
  execFileSync("target/release/woodshake", ["run", "-"], { input: JSON.stringify(study), env, maxBuffer: 1 << 30 });
}

export function print(what: string, value: number, unit: string, target = ""): void {
  const shown = Number(value.toPrecision(3)).toLocaleString("en-US", { maximumSignificantDigits: 3 });
  console.log(`  ${what.padEnd(66)} ${shown.padStart(8)} ${unit.padEnd(6)} ${target && `(${target})`}`.trimEnd());
}
