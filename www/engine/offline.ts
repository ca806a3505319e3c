/** Asks the browser to keep the hosted page for offline use. Call it after the first result, so that it delays nothing. */
export function keepForOffline(): void {
  const isSingleFile = document.getElementById("file:woodshake.wasm") !== null;
  if (isSingleFile || self.origin === "null" || !location.protocol.startsWith("http")) return;
  // Where it is forbidden, the page simply needs its connection.
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
