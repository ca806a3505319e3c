/** How time and memory grow with workers, records, levels and lives. */

import { execFileSync } from "node:child_process";
import type { Study } from "../../www/generated/study";
import { example, MODULE_URL, print, run, runNatively, seconds, stripes } from "./measure";

/** In a process of its own, so that no other study's memory is counted. */
function peakMegabytes(study: Study): number {
  const program = `const { run } = await import(${JSON.stringify(MODULE_URL)});
    await run((await import("node:fs")).readFileSync(0, "utf8"), { workers: 0 });
    console.log(process.resourceUsage().maxRSS / 1024);`;
  const input = JSON.stringify(study);
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program], { input, encoding: "utf8" }));
}

function withRecords(count: number): Study {
  const record = (index: number) => ({
    name: `record ${index}`,
    dt_s: 0.01,
    acceleration_g: Array.from({ length: 3000 }, (_, i) => Math.round(300 * Math.sin((i * i) / (900 + index))) / 1000),
  });
  return { ...stripes("stripes-wall", 200), records: { imported: Array.from({ length: count }, (_, i) => record(i)) } };
}

function withLives(lives: number): Study {
  const study = example("wall-aftershocks");
  return { ...study, analysis: { ...study.analysis, lives } } as Study;
}

export async function benchmarkScaling(): Promise<void> {
  const long = stripes("building-stripes", 600);
  const withWorkers = (workers: number): Promise<number> => seconds(() => run(long, { workers }), 3, 1);
  print("Two workers against one", (await withWorkers(1)) / (await withWorkers(2)), "", "at least 1.8");
  for (const [what, small, large] of [
    ["records", withRecords(40), withRecords(400)],
    ["levels", stripes("stripes-wall", 200), stripes("stripes-wall", 2000)],
    ["lives", withLives(3000), withLives(30_000)],
  ] as const) {
    const time = (study: Study, warmUps: number): Promise<number> =>
      seconds(() => run(study, { workers: 0 }), 3, warmUps);
    const once = await time(small, 1);
    print(`Ten times the ${what}: time`, (await time(large, 0)) / once, "times", "at most 11");
    print(`Ten times the ${what}: more memory`, peakMegabytes(large) - peakMegabytes(small), "MB");
  }
  const gu = await seconds(() => runNatively(example("gu2016-two-storey")), 1, 0);
  print("Gu's 28,160 analyses, natively on all cores", gu, "s", "under 30");
}
