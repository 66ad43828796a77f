import type {Description} from "../../lib/mortality/mortality.js";
import type {Choice, ChoiceSource} from "../form/choice.js";
import {pageAddress} from "../elements/page-address.js";
import type {Shelf} from "../store/shelf.js";
import {BLOCKED, whenChanged} from "../store/storage-notices.js";
import {byName, OWN} from "./shelf.js";

/** The name of a table or a scale, with its sex unless the name says it. */
export function labelWithSex({name, sex}: Pick<Description, "name" | "sex">): string {
  return sex && !/\b((wo)?men|(fe)?males?)\b/i.test(name) ? `${name} (${sex})` : name;
}

/** The built-in choices, and then the reader's own, which may change while the page is open. */
export function withOwn<Own extends {name: string; notes: readonly string[]}, Other>(
  builtIn: readonly Choice<Other>[],
  shelf: Shelf<Own>,
  labelOf: (value: Own) => string
): ChoiceSource<Own | Other> {
  const {noun} = shelf.kind;
  return {
    list() {
      const own = byName(shelf.contents().kept);
      const uses = new Map<string, number>();
      for (const label of [...builtIn.map(({label}) => label), ...own.map(({value}) => labelOf(value))]) {
        uses.set(label, (uses.get(label) ?? 0) + 1);
      }
      const choices = own.map((kept) => {
        const {key, value} = kept;
        const label = labelOf(value);
        const isShared = uses.get(label)! > 1;
        const which = isShared ? [`Another ${noun} has this name. This one dates from ${whenChanged(kept)}.`] : [];
        const note = [...which, ...value.notes].join(" ");
        return {key, value, label: isShared ? `${label} [${key}]` : label, note, group: "Your own"};
      });
      return [...builtIn, ...choices];
    },
    // Only a page whose address names one of them has to wait for the database.
    pending: () => (location.search.toLowerCase().includes(OWN) ? shelf.load() : undefined),
    watch: shelf.watch,
    missing(text) {
      const record = shelf.contents().unreadable.find(({key}) => key === text);
      if (record) return `The ${noun} “${text}” is in this browser, but cannot be read. ${record.reason}`;
      if (!text.startsWith(OWN)) return undefined;
      return (
        `The link names a ${noun} that this browser does not have, “${text}”. ` +
        `Load the same file on the page “Tables and curves”, or pick another ${noun}.` +
        (shelf.isBlocked() ? ` ${BLOCKED}` : "")
      );
    },
    link: {label: `Load your own ${noun}`, href: pageAddress("tables.html#load-your-own")}
  };
}
