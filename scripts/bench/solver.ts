/** One thread of wasm against OpenSeesPy, the C library `sdof`, the scalar path and native code. */

import { execFileSync } from "node:child_process";
import type { Study } from "../../www/generated/study";
import { print, run, runNatively, seconds, stripes } from "./measure";

const PEERS = { OpenSeesPy: "scripts/bench/time_opensees.py", sdof: "scripts/bench/time_sdof.py" };

function secondsInOneThread(study: Study, repeats: number, warmUps?: number): Promise<number> {
  return seconds(() => run(study, { workers: 0 }), repeats, warmUps);
}

/** Prints both times and their ratio, and gives ours. */
async function race(what: string, study: Study, peer: keyof typeof PEERS, target = ""): Promise<number> {
  const report = await run(study, { workers: 0 });
  const ours = await secondsInOneThread(study, 9);
  const unitScales = report.kind === "stripes" ? report.records.map((record) => record.unit_scale) : [];
  const input = JSON.stringify({ study, unit_scales: unitScales });
  const output = execFileSync(process.env.PEER_PYTHON ?? "python3", [PEERS[peer]], { input, stdio: "pipe" });
  const theirs: number = JSON.parse(output.toString()).seconds;
  print(`${what}: one wasm thread`, ours * 1000, "ms");
  print(`${what}: ${peer}`, theirs, "s");
  print(`${what}: times as fast as ${peer}`, theirs / ours, "", target);
  return ours;
}

export async function benchmarkSolver(): Promise<void> {
  for (const [what, name, target] of [
    ["Oscillator", "stripes-wall", "at least 2,000"],
    ["Building", "building-stripes", "at least 3,000"],
    ["Pinching house", "cripple-stripes", ""],
  ] as const) {
    const lanes = await race(what, stripes(name), "OpenSeesPy", target);
    const plain = await secondsInOneThread({ ...stripes(name), solver: { plain: true } }, 1, 0);
    print(`${what}: SIMD lanes against the scalar f64 path`, plain / lanes, "");
    // A longer study, so that starting the process and unpacking the records hardly count.
    const long = stripes(name, 400);
    const [wasm, native] = [await secondsInOneThread(long, 3, 0), await seconds(() => runNatively(long, 1), 3, 0)];
    print(`${what}: wasm time over native time`, wasm / native, "");
  }
}

export async function benchmarkAgainstSdof(): Promise<void> {
  const periodsS = Array.from({ length: 100 }, (_, index) => 0.05 * (index + 1));
  const spectra: Study = { analysis: { kind: "spectrum", damping_ratio: 0.05, periods_s: periodsS } };
  await race("Spectra", spectra, "sdof", "at least 4");

  const elastoplastic = stripes("stripes-bilinear");
  const { structure } = elastoplastic;
  if (structure?.kind === "oscillator" && structure.spring.kind === "bilinear") structure.spring.hardening = 0;
  await race("Elastoplastic oscillator", elastoplastic, "sdof");
}
