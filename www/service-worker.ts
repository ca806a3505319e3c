/** Keeps the hosted page working offline. Each build has a cache of its own, which replaces the last one whole. */

/** Put in by the build: the files to keep, and a hash of them. */
declare const OFFLINE_FILES: string[];
declare const BUILD_HASH: string;

interface LastingEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = globalThis as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: LastingEvent) => void): void;
};
// Several copies may share an origin, each in its own folder.
const family = `woodshake ${worker.registration.scope} `;
const cacheName = family + BUILD_HASH;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(OFFLINE_FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const stale = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const url = new URL(request.url);
  // Some hosts redirect index.html to its folder, and a redirected response may not answer a navigation.
  const address = url.origin + url.pathname.replace(/\/index\.html$/, "/");
  return (await caches.match(address, { cacheName })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(worker.registration.scope)) event.respondWith(answer(request));
});

export {};
