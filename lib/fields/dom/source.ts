// A form whose values are in its elements. docs/widgets.md has the rules by which they are read.
//
// layout.ts finds the fields, read.ts reads them, and reader.ts adds those that are absent.
// contents.ts hands each reading to the tracker, and writes.
import { isAmong, isTokenName } from "../secrets";
import type { Fields, Source, SourceOwner } from "../source";
import { type FormFields, toTexts } from "../texts";
import { toValues } from "../typed";
import { Contents } from "./contents";
import { holdsText, isNative, isPlainInput } from "./controls";
import type { EarlyEdit } from "./early-edits";
import { describeIn, labelIn } from "./labels";
import { packTexts, unpackTexts } from "./pack";
import { toFormValues } from "./read";
import { isUnnamed, labelOfKey } from "./unnamed";

/** All the fields that come back to this source were read from it. */
const asSent = (fields: Fields): FormFields => fields as FormFields;

const named = (fields: Fields): FormFields =>
  new Map([...asSent(fields)].filter(([name]) => !isUnnamed(name)));

export function createDomSource(owner: SourceOwner, earlyEdits: EarlyEdit[] = []): Source {
  const contents = new Contents(owner);
  const { reader, secrets } = contents;

  /** One with no name is known by its `id` or its label. Either half of a widget makes the other secret. */
  function noteUnnamedSecrets(): void {
    const { unnamed, mirrors } = contents.layout();
    for (const [key, element] of unnamed) {
      const twins = (mirrors.get(key) ?? []).filter(({ name }) => !isTokenName(name));
      const names = [element.id, labelOfKey(key), ...twins.map(({ name }) => name)].filter(Boolean);
      if (names.some((name) => isAmong(owner.include?.() ?? [], name))) continue;
      const isChoice = isNative(element) && !holdsText(element);
      if (names.some((name) => secrets.has(name, isChoice))) secrets.add(key);
      if (!secrets.note(element, key) && !secrets.has(key, true)) continue;
      const text = isNative(element) ? element.value : "";
      for (const { name, value } of twins) if (text && value === text) secrets.add(name);
    }
  }

  /** Takes a last look, as a field can turn secret with no change of layout. */
  function secretNames(): (name: string) => boolean {
    const { named } = contents.layout();
    noteUnnamedSecrets();
    return (name) => {
      const controls = named.get(name) ?? [];
      for (const control of controls) secrets.note(control, name);
      return secrets.has(
        name,
        isUnnamed(name) || (controls.length > 0 && !controls.some(holdsText)),
      );
    };
  }

  return {
    kind: "dom",
    ...contents.tracker.shared,
    watch: (form) => contents.start(form, earlyEdits.splice(0)),
    formData: (submitter) => new FormData(contents.form, submitter),
    labelOf: (name) => labelIn(contents.form, name, contents.layout().named.get(name)),
    describe: (name, texts) => describeIn(contents.form, name, texts),
    write: (fields) => contents.write(asSent(fields)),
    pack(fields, saved) {
      const form = { groups: contents.layout().named, panels: reader.absent.titles };
      return packTexts(asSent(fields), saved && asSent(saved), secretNames(), form);
    },
    unpack(packed, onto) {
      // Such a field is not missing after a Restore. It waits for its panel to open.
      for (const [name, title] of Object.entries(packed.panels ?? {})) {
        if (!reader.absent.titles.has(name)) reader.absent.titles.set(name, title);
      }
      return { fields: unpackTexts(packed, asSent(onto), owner.exclude()) };
    },
    toValues(fields, like) {
      const groups = contents.layout().named;
      if (!like) return toFormValues(named(fields), groups);
      const isPlain = (name: string): boolean => groups.get(name)?.every(isPlainInput) ?? false;
      return toValues(named(fields), like.values, like.fields && named(like.fields), isPlain);
    },
    toFields: toTexts,
  };
}
