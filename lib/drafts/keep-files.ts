// Keeps the files of drafts. A draft is written first and names its files by id, and the database
// then follows the drafts: it gets the bytes that they name, and loses all others.
import { isText, own } from "@/lib/fields";
import { databaseName, inDatabase, removeFile } from "./file-database";
import { addresses, allScopes, fileIdsIn, newId, onDraftChange, readDrafts } from "./storage";
import type { FileKeeper } from "./types";

interface Kept {
  id: string;
  /** For a `blob:` address, none until it has been fetched. */
  blob?: Blob;
  /** An address that shows it in this page. */
  address?: string;
  hasFailed?: boolean;
  /** Tells its form that its size is known, or that it cannot be kept. */
  onChange?: () => void;
}

/** Bytes, and no `Blob`: a private window of Safari's stores none, and a chosen file may change on disk. */
type StoredFile = Pick<File, "name" | "type" | "lastModified"> & { bytes: ArrayBuffer };

/** A database that does not answer must not keep the text from being offered. */
const longestRead = 2000;

const byBlob = new WeakMap<Blob, Kept>();
const byAddress = new Map<string, Kept>();
/** A file is in memory for as long as an edit has it, or an Undo that could bring that back. */
const byId = new Map<string, WeakRef<Kept>>();
const keptAs = (id = ""): Kept | undefined => byId.get(id)?.deref();
const has = (id: string): boolean => keptAs(id)?.blob !== undefined;

/** The ids that the database was last brought in step with. */
let followed: string | undefined;
let queue = Promise.resolve();
let removals: BroadcastChannel | undefined;

function note(kept: Kept): Kept {
  byId.set(kept.id, new WeakRef(kept));
  if (kept.blob) byBlob.set(kept.blob, kept);
  if (kept.address) byAddress.set(kept.address, kept);
  return kept;
}

function change(kept: Kept, news: Partial<Kept>): void {
  Object.assign(kept, news).onChange?.();
}

async function write(id: string, blob: Blob): Promise<void> {
  const { name = "", type, lastModified = Date.now() } = blob as File;
  const file: StoredFile = { name, type, lastModified, bytes: await blob.arrayBuffer() };
  await inDatabase("readwrite", (store) => store.put(file, id));
}

async function read(id: string): Promise<Kept> {
  const file = await inDatabase<StoredFile>("readonly", (store) => store.get(id));
  return keptAs(id) ?? note({ id, blob: new File([file.bytes], file.name, file) });
}

async function follow(): Promise<void> {
  const wantedIds = () => [...new Set(fileIdsIn(readDrafts(allScopes)?.drafts))].sort();
  if (wantedIds().join() === followed) return;
  const stored = await inDatabase("readonly", (store) => store.getAllKeys()).catch(() => []);
  const had = stored.map(String);
  const wanted = wantedIds();
  followed = wanted.join();
  for (const id of had) if (!wanted.includes(id)) await removeFile(id);
  for (const id of wanted.filter((id) => !had.includes(id))) {
    const kept = keptAs(id);
    if (kept?.blob) await write(id, kept.blob).catch(() => change(kept, { hasFailed: true }));
  }
}

/** `isInDoubt`: the database may be out of step, though the drafts name the same ids. */
function followSoon(isInDoubt = false): void {
  if (isInDoubt) followed = undefined;
  queue = queue.then(follow);
}

function start(): void {
  if (removals) return;
  removals = new BroadcastChannel(databaseName);
  removals.onmessage = ({ data }) => keptAs(data) && followSoon(true);
  onDraftChange(() => followSoon());
  followSoon();
}

function take(item: Blob | string): Kept {
  if (!isText(item)) return byBlob.get(item) ?? note({ id: newId(), blob: item });
  if (byAddress.has(item)) return byAddress.get(item) as Kept;
  const kept = note({ id: newId(), address: item });
  fetch(item)
    .then(async (reply) => change(kept, { blob: await reply.blob() }))
    // The app has revoked it.
    .catch(() => change(kept, { hasFailed: true }))
    .then(() => followSoon(true));
  return kept;
}

const load: FileKeeper["load"] = (drafts) => {
  const reads = fileIdsIn(drafts).flatMap((id) => (has(id) ? [] : read(id)));
  const giveUp = () => new Promise((resolve) => setTimeout(resolve, longestRead));
  return reads.length > 0 ? Promise.race([Promise.allSettled(reads), giveUp()]) : undefined;
};

const revive: FileKeeper["revive"] = (json, path, { attached }) => {
  const keptAt = (key: string) => keptAs((own(attached, key) as string[] | undefined)?.[0]);
  function inThisPage(address: string): string {
    const kept = keptAt(address);
    if (kept?.blob) kept.address ??= URL.createObjectURL(kept.blob);
    // An earlier visit's address shows nothing, and fetching it would log an error.
    else if (!byAddress.has(address)) note({ id: "", address, hasFailed: true });
    return (kept && note(kept).address) ?? address;
  }
  return keptAt(path)?.blob ?? (isText(json) ? json.replace(addresses, inThisPage) : json);
};

export interface KeepFilesOptions {
  /** How much one form keeps. By default, 50 MB. */
  maxBytes?: number;
}

/** For the `files` of a form or of `<FormDefaults>`: drafts keep chosen, dropped and pasted files. */
export function keepFiles({ maxBytes = 50_000_000 }: KeepFilesOptions = {}): FileKeeper {
  if (!(maxBytes >= 0))
    throw new RangeError(`maxBytes must be a number of bytes, not ${maxBytes}.`);
  const collect: FileKeeper["collect"] = (onChange) => {
    const taken = new Set<Kept>();
    return (item) => {
      const kept = Object.assign(take(item), { onChange });
      const size = [...new Set(taken).add(kept)].reduce(
        (sum, { blob }) => sum + (blob?.size ?? 0),
        0,
      );
      if (kept.hasFailed || size > maxBytes) return undefined;
      taken.add(kept);
      return kept.id;
    };
  };
  return { maxBytes, start, collect, load, has, revive };
}
