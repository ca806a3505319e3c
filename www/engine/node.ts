/** Files and threads in Node. */

import type { Spawn } from "./runners";

/** Gives the worker the two globals that it expects of a browser. */
const PRELUDE = `
import("node:worker_threads").then(({ parentPort }) => {
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  parentPort.on("message", (data) => globalThis.onmessage({ data }));
});
`;

/** By a computed name, so that browser bundlers leave it alone. */
function builtIn<T>(name: string): Promise<T> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ ["node", name].join(":"));
}

export async function readNodeFile(url: URL): Promise<Uint8Array> {
  return (await builtIn<typeof import("node:fs/promises")>("fs/promises")).readFile(url);
}

/** A thread keeps the process alive only while it owes an answer. */
export async function nodeWorkers(source: string): Promise<{ spawn: Spawn; cores: number }> {
  const { Worker } = await builtIn<typeof import("node:worker_threads")>("worker_threads");
  const { availableParallelism } = await builtIn<typeof import("node:os")>("os");
  const spawn: Spawn = (onMessage, onDeath) => {
    const worker = new Worker(PRELUDE + source, { eval: true, execArgv: [] });
    worker.on("message", (reply) => {
      worker.unref();
      onMessage(reply);
    });
    worker.on("error", (error) => onDeath(error.message));
    worker.on("exit", () => onDeath("it exited"));
    const post = (message: unknown): void => {
      worker.ref();
      worker.postMessage(message);
    };
    return { post, stop: () => void worker.terminate() };
  };
  return { spawn, cores: availableParallelism() };
}
