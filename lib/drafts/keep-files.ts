// Keeps the files of drafts. A draft is written first and names its files by id, and the database
// then follows the drafts: it gets the bytes that they name, and loses all others.
import { readFile, removeFile, storedIds, writeFile } from "./file-database";
import { allScopes, fileDatabase, newBatch, onDraftChange, readDrafts } from "./storage";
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

const byBlob = new WeakMap<Blob, Kept>();
const byAddress = new Map<string, Kept>();
/** A file is in memory for as long as an edit has it, or an Undo that could bring that back. */
const byId = new Map<string, WeakRef<Kept>>();
const keptAs = (id: string): Kept | undefined => byId.get(id)?.deref();

/** The ids that the database was last brought in step with. */
let followed: string | undefined;
let queue: Promise<unknown> | undefined;
/** Tells other tabs of a removal. One may still have the file in its form, and a draft not yet seen here. */
let removals: BroadcastChannel | undefined;

function note(kept: Kept): Kept {
  byId.set(kept.id, new WeakRef(kept));
  if (kept.blob) byBlob.set(kept.blob, kept);
  if (kept.address) byAddress.set(kept.address, kept);
  return kept;
}

function fail(kept: Kept | undefined): void {
  if (kept) kept.hasFailed = true;
  kept?.onChange?.();
}

function wantedIds(): string[] {
  const drafts = readDrafts(allScopes)?.drafts ?? [];
  const ids = drafts.flatMap(({ attached = {} }) => Object.values(attached).map(([id]) => id));
  return [...new Set(ids)].filter(Boolean).sort();
}

async function follow(): Promise<void> {
  if (wantedIds().join() === followed) return;
  const stored = await storedIds().catch((): string[] => []);
  const wanted = wantedIds();
  followed = wanted.join();
  for (const id of stored.filter((id) => !wanted.includes(id))) {
    await removeFile(id).catch(() => {});
    removals?.postMessage(id);
  }
  for (const id of wanted.filter((id) => !stored.includes(id))) {
    const kept = keptAs(id);
    if (kept?.blob) await writeFile(id, kept.blob).catch(() => fail(kept));
  }
}

function followSoon(): void {
  queue = (queue ?? Promise.resolve()).then(follow);
}

/** For when the database may be out of step, though the drafts name the same ids. */
function followAgain(): void {
  followed = undefined;
  followSoon();
}

async function fetchAddress(kept: Kept, address: string): Promise<void> {
  try {
    kept.blob = await (await fetch(address)).blob();
  } catch {
    // The app has revoked it.
    kept.hasFailed = true;
  }
  kept.onChange?.();
  followAgain();
}

const keeper: Omit<FileKeeper, "maxBytes"> = {
  start() {
    if (removals) return;
    removals = new BroadcastChannel(fileDatabase);
    removals.onmessage = ({ data }) => keptAs(data) && followAgain();
    onDraftChange(followSoon);
    followSoon();
  },
  keep(item, onChange) {
    const isAddress = typeof item === "string";
    let kept = isAddress ? byAddress.get(item) : byBlob.get(item);
    if (!kept) {
      kept = note({ id: newBatch(), [isAddress ? "address" : "blob"]: item });
      if (isAddress) fetchAddress(kept, item);
    }
    kept.onChange = onChange;
    return kept.hasFailed ? undefined : { id: kept.id, size: kept.blob?.size ?? 0 };
  },
  async load(ids) {
    const loaded: Kept[] = [];
    for (const id of ids.filter((id) => id && !keptAs(id)?.blob)) {
      const blob = await readFile(id).catch(() => undefined);
      if (blob) loaded.push(keptAs(id) ?? note({ id, blob }));
    }
    return loaded;
  },
  fileOf: (id) => keptAs(id)?.blob,
  addressOf(id, stored) {
    const kept = keptAs(id);
    if (!kept?.blob) {
      // An earlier visit's address shows nothing, and fetching it would log an error.
      if (!byAddress.has(stored)) byAddress.set(stored, { id, hasFailed: true });
      return stored;
    }
    kept.address ??= URL.createObjectURL(kept.blob);
    byAddress.set(kept.address, kept);
    return kept.address;
  },
};

export interface KeepFilesOptions {
  /** How much one form keeps. By default, 50 MB. */
  maxBytes?: number;
}

/** For the `files` of a form or of `<FormDefaults>`: drafts keep chosen, dropped and pasted files. */
export function keepFiles({ maxBytes = 50_000_000 }: KeepFilesOptions = {}): FileKeeper {
  if (!(maxBytes >= 0))
    throw new RangeError(`maxBytes must be a number of bytes, not ${maxBytes}.`);
  return { ...keeper, maxBytes };
}
