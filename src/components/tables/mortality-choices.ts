import {builtInTables} from "../../lib/mortality/built-in.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {ChoiceSource} from "../form/choice.js";
import {withOwn} from "./own-choices.js";
import {tableShelf} from "./shelf.js";

/** A mortality's name, with its sex unless the name says it. */
function mortalityLabel({name, sex}: Mortality): string {
  return sex && !/\b((wo)?men|(fe)?males?)\b/i.test(name) ? `${name} (${sex})` : name;
}

/** Every mortality that a picker offers: the built-in ones, and the reader's own. */
export function mortalityChoices(): ChoiceSource<Mortality> {
  const builtIn = builtInTables.map(({id, aliases, mortality}) => ({
    key: id,
    label: mortalityLabel(mortality),
    value: mortality,
    aliases,
    note: mortality.notes.join(" ")
  }));
  return withOwn(builtIn, tableShelf, mortalityLabel);
}
