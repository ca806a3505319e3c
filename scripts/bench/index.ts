/** The benchmark. It prints figures beside their targets and fails on none, since they depend on the machine. */

import { availableParallelism, cpus } from "node:os";
import { benchmarkPage, benchmarkStudies } from "./browser";
import { print } from "./measure";
import { benchmarkReaders } from "./readers";
import { benchmarkScaling } from "./scaling";
import { benchmarkAgainstSdof, benchmarkSolver } from "./solver";

async function readers(): Promise<void> {
  for (const { format, timeRatio, memoryRatio } of await benchmarkReaders()) {
    print(`Ten times the size of ${format}: time`, timeRatio, "times");
    print(`Ten times the size of ${format}: memory`, memoryRatio, "times");
  }
}

const parts: Record<string, () => Promise<void>> = {
  solver: benchmarkSolver,
  sdof: benchmarkAgainstSdof,
  scaling: benchmarkScaling,
  studies: benchmarkStudies,
  page: benchmarkPage,
  readers,
};

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  const part = parts[name];
  if (!part) throw new Error(`There is no part "${name}". Name any of: ${Object.keys(parts).join(", ")}.`);
  console.log(name);
  await part();
}
