// The files of a draft, and the pictures that its texts show by a `blob:` address. With no
// `keepFiles`, a draft only names them.
import { isText, own, textsIn } from "@/lib/fields";
import type { Keeper } from "./keeper";
import type { Edit } from "./ledger";
import type { Packed } from "./storage";
import type { FileKeeper } from "./types";

const addresses = /blob:https?:\/\/[^\s/]+\/[\da-f-]{36}/g;

/** What is the tab's alone keeps no file, as the database outlives the tab. */
export function filesOf({ options, user, key }: Keeper): FileKeeper | undefined {
  const { files, storage } = options();
  return storage === "session" || user === undefined || key === undefined ? undefined : files;
}

/** Collects them while a draft is packed. */
export class Attachments {
  /** By a file's path, or a picture's address. The id is empty for one that is not kept. */
  readonly attached: NonNullable<Packed["attached"]> = {};
  /** The names of those that are not kept. A picture has none. */
  readonly named = new Map<Blob | string, string>();
  private readonly ids = new Map<Blob | string, string>();
  private size = 0;

  constructor(private readonly keeper: Keeper) {}

  /** Looks at one part of an edit's value. */
  add(part: unknown, path: string, { base }: Edit): void {
    if (part instanceof Blob) this.attach(part, path);
    for (const address of (isText(part) && part.match(addresses)) || []) {
      if (!textsIn(base).some((text) => text.includes(address))) this.attach(address, address);
    }
  }

  isKept(part: unknown): boolean {
    return Boolean(this.ids.get(part as Blob));
  }

  private attach(item: Blob | string, key: string): void {
    const files = filesOf(this.keeper);
    const name = (item as File).name ?? "";
    if (!this.ids.has(item)) {
      const kept = files?.keep(item, () => this.keeper.flush());
      const fits = kept && this.size + kept.size <= (files?.maxBytes ?? 0);
      this.ids.set(item, fits ? kept.id : "");
      if (fits) this.size += kept.size;
      else this.named.set(item, name);
    }
    if (files) this.attached[key] = [this.ids.get(item) ?? "", name];
  }
}

const idAt = ({ attached }: Packed, key: string): string | undefined =>
  (own(attached, key) as string[] | undefined)?.[0];

/** A part of a stored value, with its file or pictures back. None for a file that is not at hand. */
export function withAttachments(
  part: unknown,
  path: string,
  draft: Packed,
  files?: FileKeeper,
): unknown {
  const id = idAt(draft, path);
  if (id !== undefined) return files?.fileOf(id);
  if (!isText(part) || !files) return part;
  return part.replace(addresses, (address) => files.addressOf(idAt(draft, address) ?? "", address));
}

/** The names of what a stored draft cannot bring back. */
export function missingFiles(draft: Packed, files?: FileKeeper): string[] | undefined {
  const lost = Object.values(draft.attached ?? {}).filter(([id]) => id && !files?.fileOf(id));
  const names = [...(draft.files ?? []), ...new Map(lost).values()];
  return names.length > 0 ? names : undefined;
}
