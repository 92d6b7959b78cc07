// The bytes of the drafts' files, in IndexedDB, by id.
import { attempt } from "./storage";

export const databaseName = "guarded-draft-files";
const storeName = "files";

/** The connection is closed at once, so that it never holds up `clearDrafts()`. */
export async function inDatabase<Result>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(databaseName, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(storeName, mode);
    database.close();
    const request = ask(transaction.objectStore(storeName));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Other tabs are told. One may still have the file in its form, and a draft not yet seen here. */
export async function removeFile(id: string): Promise<void> {
  await inDatabase("readwrite", (store) => store.delete(id)).catch(() => {});
  const channel = new BroadcastChannel(databaseName);
  channel.postMessage(id);
  channel.close();
}

export const removeAllFiles = (): void =>
  void attempt(() => indexedDB.deleteDatabase(databaseName));
