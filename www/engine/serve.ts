/** Answers one request, in a worker or in the calling thread. */

import * as readers from "#readers";
import * as wasm from "#wasm";
import { isRefusal, type Outline, READERS_FILE, type Reduced, type Reply, type Request, type Start } from "./protocol";

let outline: Outline;
let hasReaders = false;

const calls = {
  ...readers,
  ...wasm,
  supplyData: (file: string, bytes: Uint8Array): void => {
    if (file === READERS_FILE) readers.initSync({ module: bytes });
    else wasm.supplyData(file, bytes);
    hasReaders ||= file === READERS_FILE;
  },
  outline: (): Outline => outline,
  start: (present: boolean): Start =>
    outline.jobs > 0 ? { outline } : { outline, reduced: wasm.reducePieces([], present) as Reduced },
  runJobs: (first: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, offset) => wasm.runJob(first + offset)),
};

export function serve({ study, name, parameters }: Request): Reply {
  if (name in readers && !hasReaders) {
    const refusal = {
      code: "data_missing",
      place: READERS_FILE,
      cause: "it is damaged",
      remedy: "Reload the page",
      needs: READERS_FILE,
    };
    return { refusal, whileOpening: false };
  }
  let whileOpening = true;
  try {
    if (study !== undefined) outline = wasm.openStudy(study);
    whileOpening = false;
    return { value: (calls[name] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (thrown) {
    return isRefusal(thrown) ? { refusal: thrown, whileOpening } : { crash: String(thrown) };
  }
}
