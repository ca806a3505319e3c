/** A classic worker. Its first message is the compiled wasm, and each later one a request. */

import { initSync } from "#wasm";
import type { Request } from "./protocol";
import { serve } from "./serve";

/** Answers with the name of a lock that is held for life: browsers tell of a killed worker in no other way. */
function announce(): void {
  const name = `woodshake-worker-${Math.random()}`;
  const held = globalThis.navigator?.locks?.request(name, () => {
    postMessage({ value: name });
    return new Promise<never>(() => {});
  });
  (held ?? Promise.reject()).catch(() => postMessage({ value: undefined }));
}

globalThis.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>): void => {
  initSync({ module });
  globalThis.onmessage = ({ data }: MessageEvent<Request>): void => postMessage(serve(data));
  announce();
};
