/** Answers one request, in a worker or in the calling thread. */

import * as wasm from "#wasm";
import { isRefusal, type Reply, type Request } from "./protocol";

let outline: unknown;

const calls = {
  ...wasm,
  outline: (): unknown => outline,
  runJobs: (first: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, offset) => wasm.runJob(first + offset)),
};

export function serve({ study, name, parameters }: Request): Reply {
  let whileOpening = true;
  try {
    if (study !== undefined) outline = wasm.openStudy(study);
    whileOpening = false;
    return { value: (calls[name] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (thrown) {
    return isRefusal(thrown) ? { refusal: thrown, whileOpening } : { crash: String(thrown) };
  }
}
