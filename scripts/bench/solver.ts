/** One thread of wasm against OpenSeesPy, against the scalar path and against native code. */

import { execFileSync } from "node:child_process";
import { print, run, runNatively, seconds, stripes } from "./measure";

export async function benchmarkSolver(): Promise<void> {
  for (const [what, name, springs, target] of [
    ["Oscillator", "stripes-wall", 1, "at least 1,500"],
    ["Building", "building-stripes", 8, "at least 2,000"],
  ] as const) {
    const study = stripes(name);
    const report = await run(study, { workers: 0 });
    if (report.kind !== "stripes") throw new Error("The benchmark's study is not one of stripes");
    const lanes = await seconds(() => run(study, { workers: 0 }), 9);
    const input = JSON.stringify({ study, unit_scales: report.records.map((record) => record.unit_scale) });
    const python = process.env.PEER_PYTHON ?? "python3";
    const output = execFileSync(python, ["scripts/bench/opensees.py"], { input, encoding: "utf8", stdio: "pipe" });
    const peer: { seconds: number; steps: number } = JSON.parse(output);
    const plain = await seconds(() => run({ ...study, solver: { plain: true } }, { workers: 0 }), 1, 0);
    // A longer study, so that starting the process and unpacking the records hardly count.
    const long = stripes(name, 400);
    const wasm = await seconds(() => run(long, { workers: 0 }), 3, 0);
    const native = await seconds(() => runNatively(long, 1), 3, 0);

    print(`${what}: ${report.records.length * 40} analyses in one wasm thread`, lanes * 1000, "ms");
    print(`${what}: the same in OpenSeesPy`, peer.seconds, "s");
    print(`${what}: times as fast as OpenSeesPy`, peer.seconds / lanes, "", target);
    print(`${what}: SIMD lanes against the scalar f64 path`, plain / lanes, "");
    print(`${what}: wasm time over native time`, wasm / native, "");
    print(`${what}: one spring step of one run`, (1e9 * lanes) / peer.steps / springs, "ns");
  }
}
