// A form whose values are in its elements. docs/widgets.md has the rules by which they are read.
//
// layout.ts finds the fields, and read.ts reads them. reader.ts adds those that are absent, and asks
// authors.ts which changes are edits. contents.ts also writes. activity.ts hears the user.
import { sameFields } from "../compare";
import { createListeners } from "../listeners";
import type { Fields, Source, SourceOwner } from "../source";
import { type FormFields, toTexts } from "../texts";
import { toValues } from "../typed";
import { Activity } from "./activity";
import { Contents } from "./contents";
import { isPlainInput } from "./controls";
import type { EarlyEdit } from "./early-edits";
import { createLabeller, labelIn } from "./labels";
import { packTexts, unpackTexts } from "./pack";
import { toFormValues } from "./read";
import { isUnnamed, labelOfKey } from "./unnamed";
import { watchForm } from "./watch";

/** All the fields that come back to this source were read from it. */
const asSent = (fields: Fields): FormFields => fields as FormFields;

const named = (fields: Fields): FormFields =>
  new Map([...asSent(fields)].filter(([name]) => !isUnnamed(name)));

export function createDomSource(owner: SourceOwner, earlyEdits: EarlyEdit[] = []): Source {
  const listeners = createListeners();
  const contents = new Contents(owner, listeners.emit);
  const activity = new Activity(owner, contents, listeners);
  const { reader } = contents;
  const publicNames = () => contents.secrets.publicNames(contents.layout());

  return {
    kind: "dom",
    watch(form) {
      const stops = [contents.start(form), watchForm(form, activity)];
      activity.takeEarlyEdits(earlyEdits.splice(0));
      return () => {
        for (const stop of stops) stop();
      };
    },
    subscribe: listeners.subscribe,

    read: contents.read,
    differsFrom(saved) {
      if (contents.hasNewText(asSent(saved))) return true;
      const isOwners = saved === owner.saved();
      const now = contents.read();
      // The reading may have had the owner adopt fields.
      const differs = !sameFields((isOwners && owner.saved()) || saved, now);
      if (!differs) reader.authors.settled();
      return differs;
    },
    formData: (submitter) => new FormData(contents.form, submitter),
    labelOf(name) {
      if (isUnnamed(name)) return labelOfKey(name);
      const [control] = contents.layout().named.get(name) ?? [];
      return control ? createLabeller()(control) || name : labelIn(contents.form, name);
    },

    write: (fields) => contents.write(asSent(fields)),
    isWriting: () => contents.written !== undefined,

    pack(fields, saved) {
      const texts = toFormValues(asSent(fields), contents.layout().named);
      return packTexts(texts, asSent(fields), asSent(saved), publicNames(), reader.absent.titles);
    },
    unpack(packed, onto) {
      // Such a field is not missing after a Restore. It waits for its panel to open.
      for (const [name, title] of Object.entries(packed.panels ?? {})) {
        if (!reader.absent.titles.has(name)) reader.absent.titles.set(name, String(title));
      }
      return { fields: unpackTexts(packed, asSent(onto), publicNames()) };
    },
    toValues(fields, like) {
      const groups = contents.layout().named;
      if (!like) return toFormValues(named(fields), groups);
      const isNative = (name: string): boolean => groups.get(name)?.every(isPlainInput) ?? false;
      return toValues(named(fields), like.values, like.fields && named(like.fields), isNative);
    },
    toFields: toTexts,
  };
}
