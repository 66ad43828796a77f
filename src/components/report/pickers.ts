// The site's pickers of tables and curves, which here also offer those that the draft carries.
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import {builtInTables, findBuiltIn} from "../../lib/mortality/built-in.js";
import {choice, type Choice, type ChoiceSource} from "../form/choice.js";
import type {FieldOptions} from "../form/field.js";
import {mortalityChoices} from "../tables/mortality-choices.js";
import {withOwn} from "../tables/own-choices.js";
import {curveShelf} from "../tables/shelf.js";
import {carriedChoices} from "./carried.js";
import type {Carried, Draft} from "./draft.js";
import type {Entry} from "./entry.js";
import {withValue} from "./paths.js";

const NONE = "none";

function picker(path: string, current: () => Draft, source: ChoiceSource<unknown>, options: Options): Entry {
  const isCurve = path === "interest.curve";
  const carried = () => Object.entries(current().carried).filter(([, record]) => "rates" in record === isCurve);
  const list = (): Choice<string>[] => {
    const none = options.none ? [{key: NONE, label: options.none}] : [];
    return [...none, ...carriedChoices(source.list(), carried())].map((one) => ({...one, value: one.key}));
  };
  return {
    ...choice({...options, choices: {...source, list, pending: undefined}}),
    write(value: string | Carried) {
      if (typeof value === "string") {
        return builtInTables.find(({mortality}) => mortality === findBuiltIn(value))?.id ?? value;
      }
      return carried().find(([, record]) => JSON.stringify(record) === JSON.stringify(value))?.[0] ?? "";
    },
    put: (basis, key: string) => withValue(basis, path, key === NONE ? undefined : (current().carried[key] ?? key))
  };
}

interface Options extends FieldOptions {
  /** The words for picking nothing, if that is allowed. */
  readonly none?: string;
}

export function tablePicker(path: string, current: () => Draft, options: Options): Entry {
  return picker(path, current, mortalityChoices(), options);
}

export function curvePicker(current: () => Draft): Entry {
  const sample = {key: "sample", label: sampleCurve.name, value: sampleCurve, note: sampleCurve.notes.join(" ")};
  const source = withOwn([sample], curveShelf, ({name}) => name);
  return picker("interest.curve", current, source, {label: "Yield curve", none: "None: a flat rate"});
}
