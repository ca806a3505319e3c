/** What the browser keeps between visits. It may be full or forbidden, and then the page works without it. */

/** Some browsers never answer at all. */
const PATIENCE_MS = 3000;

let opened: Promise<IDBDatabase> | undefined;

function database(): Promise<IDBDatabase> {
  opened ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("woodshake");
    request.onupgradeneeded = () => request.result.createObjectStore("kept");
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("no answer")), PATIENCE_MS);
  });
  return opened;
}

async function transact(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  const transaction = (await database()).transaction("kept", mode);
  const request = act(transaction.objectStore("kept"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export async function recall(key: string): Promise<string | undefined> {
  const kept = await transact("readonly", (store) => store.get(key)).catch(() => undefined);
  return typeof kept === "string" ? kept : undefined;
}

export async function recallFiles(key: string): Promise<File[]> {
  const kept = await transact("readonly", (store) => store.get(key)).catch(() => undefined);
  return Array.isArray(kept) ? kept : [];
}

/** Resolves to whether it was kept. */
export function keep(key: string, value: string | File[]): Promise<boolean> {
  return transact("readwrite", (store) => store.put(value, key)).then(
    () => true,
    () => false,
  );
}
