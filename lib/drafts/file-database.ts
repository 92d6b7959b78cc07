// The bytes of the drafts' files, in IndexedDB, by id.
import { fileDatabase } from "./storage";

/** Bytes, and no `Blob`: a private window of Safari's stores none, and a chosen file may change on disk. */
interface StoredFile {
  name: string;
  type: string;
  lastModified: number;
  bytes: ArrayBuffer;
}

const storeName = "files";

/** The connection is closed at once, so that it never holds up `clearDrafts()`. */
function run<Result>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opened = new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(fileDatabase, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return opened.then(
    (database) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(storeName, mode);
        database.close();
        const request = ask(transaction.objectStore(storeName));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      }),
  );
}

export const storedIds = (): Promise<string[]> =>
  run("readonly", (store) => store.getAllKeys()) as Promise<string[]>;

export const removeFile = (id: string): Promise<undefined> =>
  run("readwrite", (store) => store.delete(id));

export async function writeFile(id: string, blob: Blob): Promise<void> {
  const { name = "", type, lastModified = Date.now() } = blob as File;
  const file: StoredFile = { name, type, lastModified, bytes: await blob.arrayBuffer() };
  await run("readwrite", (store) => store.put(file, id));
}

export async function readFile(id: string): Promise<File | undefined> {
  const file = await run<StoredFile | undefined>("readonly", (store) => store.get(id));
  return file && new File([file.bytes], file.name, file);
}
