// A draft has its own copy of each of the reader's tables, curves and scales that it uses, so it outlives them.
import {attempt} from "../elements/attempt.js";
import type {Choice} from "../form/choice.js";
import type {Shelf} from "../store/shelf.js";
import {scaleShelf} from "../tables/scale-shelf.js";
import {curveShelf, OWN, tableShelf} from "../tables/shelf.js";
import {type Carried, type CarriedKind, type ReportDraft, kindAt, kindOf, SOURCES} from "./report-draft.js";
import {valueAt, withValue} from "./paths.js";

export const SHELVES: Readonly<Record<CarriedKind, Shelf<unknown>>> = {
  table: tableShelf,
  curve: curveShelf,
  scale: scaleShelf
};

/** The reader's table, curve or scale of that key, as a basis would hold it. */
export function keptCopy(key: string): Carried | undefined {
  const shelf = Object.values(SHELVES).find((one) => one.find(key));
  return shelf && (JSON.parse(shelf.kind.encode(shelf.find(key)!.value)) as Carried);
}

/** Puts a draft's copy back among the reader's own. */
export function keepAgain(copy: Carried): void {
  const shelf = SHELVES[kindOf(copy)];
  shelf.put(shelf.kind.decode(copy));
}

/** Copies in whatever the draft names and lacks, if the browser has it now. It is the same draft if there is nothing. */
export function withMissingCopies(draft: ReportDraft): ReportDraft {
  let {basis, carried} = draft;
  for (const path of SOURCES) {
    const opened = valueAt(basis, path);
    const key = draft.typed[path] ?? opened;
    const copy = typeof key === "string" && key.startsWith(OWN) && (carried[key] ?? keptCopy(key));
    if (!copy || kindOf(copy) !== kindAt(path)) continue;
    if (!carried[key]) carried = {...carried, [key]: copy};
    if (opened === key) basis = withValue(basis, path, copy);
  }
  return basis === draft.basis && carried === draft.carried ? draft : {...draft, basis, carried};
}

export const isRenamed = (copy: Carried, kept: Carried): boolean =>
  copy.name !== kept.name || ("sex" in copy && copy.sex) !== ("sex" in kept && kept.sex);

function fingerprintKey(copy: Carried): string | undefined {
  const {decode, fingerprinted} = SHELVES[kindOf(copy)].kind;
  return attempt(() => fingerprinted!.keyOf(decode(copy)));
}

/** What a picker offers, with the draft's own copies. No two have one label. */
export function carriedChoices(
  offered: readonly Choice<unknown>[],
  carried: readonly (readonly [string, Carried])[]
): Omit<Choice<unknown>, "value">[] {
  const copies = new Map(carried);
  const listed = offered.map((choice) => {
    const copy = copies.get(choice.key);
    const kept = copy && keptCopy(choice.key);
    return kept && kept.name !== copy.name ? {...choice, label: `${copy.name} (now “${kept.name}”)`} : choice;
  });
  const brought = carried.filter(([key]) => !offered.some((other) => other.key === key));
  const names = [...offered.map(({value}) => (value as {name: string}).name), ...brought.map(([, {name}]) => name)];
  return [
    ...listed,
    ...brought.map(([key, copy]) => {
      const isShared = names.filter((name) => name === copy.name).length > 1;
      const label = isShared ? `${copy.name} [this draft’s copy, ${fingerprintKey(copy) ?? key}]` : copy.name;
      return {key, label, note: copy.notes.join(" "), group: "In this basis"};
    })
  ];
}
