import {builtInTables} from "../../lib/mortality/built-in.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {ChoiceSource} from "../form/choice.js";
import {labelWithSex, withOwn} from "./own-choices.js";
import {tableShelf} from "./shelf.js";

/** Every mortality that a picker offers: the built-in ones, and the reader's own. */
export function mortalityChoices(): ChoiceSource<Mortality> {
  const builtIn = builtInTables.map(({id, aliases, mortality}) => ({
    key: id,
    label: labelWithSex(mortality),
    value: mortality,
    aliases,
    note: mortality.notes.join(" ")
  }));
  return withOwn(builtIn, tableShelf, labelWithSex);
}
