/** Studies for the browser tests, and their answers from the module in Node, to hold the page against. */

import { pathToFileURL } from "node:url";
import type { Report } from "../../www/generated/report";
import type { Study } from "../../www/generated/study";

export function wallIda(strength_factor = 1): Study {
  return { structure: { kind: "preset", name: "yin_wall", strength_factor }, analysis: { kind: "ida" } };
}

/** Hours of work. */
export const LONG_STUDY: Study = {
  structure: { kind: "preset", name: "gu_four_storey" },
  solver: { max_step_s: 0.0001 },
  analysis: { kind: "ida" },
};

export async function reportOf(study: Study): Promise<Report> {
  const { run } = await import(pathToFileURL("dist/woodshake.js").href);
  return run(study, { workers: 0 });
}

export async function medianCapacityOf(study: Study): Promise<number | undefined> {
  const report = await reportOf(study);
  return (report.kind === "lifetime_loss" ? report.ida : report.kind === "ida" ? report : undefined)?.fragility
    ?.median_g;
}

/** Four records of noise, too large together for a link. */
export function studyWithRecords(): Study {
  let state = 1;
  const noise = (): number => {
    state = (state * 48271) % 2147483647;
    return 0.4 * (state / 2147483647 - 0.5);
  };
  const imported = ["A", "B", "C", "D"].map((name) => ({
    name,
    dt_s: 0.02,
    acceleration_g: Array.from({ length: 1500 }, noise),
  }));
  return { ...wallIda(), records: { imported } };
}
