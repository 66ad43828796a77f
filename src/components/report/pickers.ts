// The site's pickers of tables, curves and scales, which here also offer those that the draft carries.
import {sampleScale} from "../../course/shared/sample-scale.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import {builtInTables, findBuiltIn} from "../../lib/mortality/built-in.js";
import {encodeScale} from "../../lib/stored/scale-record.js";
import {choice, type Choice, type ChoiceSource} from "../form/choice.js";
import type {FieldOptions} from "../form/field.js";
import {mortalityChoices} from "../tables/mortality-choices.js";
import {withOwn} from "../tables/own-choices.js";
import {scaleChoices} from "../tables/scale-choices.js";
import {curveShelf, OWN} from "../tables/shelf.js";
import {carriedChoices} from "./carried.js";
import {type Carried, type ReportDraft, kindAt, kindOf} from "./report-draft.js";
import type {FormEntry} from "./entry.js";
import {withValue} from "./paths.js";

export const NONE = "none";

interface Picker extends FormEntry {
  /** What a basis holds for one of its choices. */
  sourceOf(key: string): string | Carried | undefined;
}

/** `whole` has the choices that a basis cannot name, and so holds in full. */
function picker(
  path: string,
  current: () => ReportDraft,
  source: ChoiceSource<unknown>,
  options: Options,
  whole: ReportDraft["carried"] = {}
): Picker {
  const keyIn = (records: readonly [string, Carried][], value: Carried) =>
    records.find(([, record]) => JSON.stringify(record) === JSON.stringify(value))?.[0];
  const carried = () =>
    Object.entries(current().carried).filter(
      ([key, record]) =>
        kindOf(record) === kindAt(path) && (key.startsWith(OWN) || !keyIn(Object.entries(whole), record))
    );
  const sourceOf = (key: string) => (key === NONE ? undefined : (whole[key] ?? current().carried[key] ?? key));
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
      return keyIn([...Object.entries(whole), ...carried()], value) ?? "";
    },
    put: (basis, key: string) => withValue(basis, path, sourceOf(key)),
    sourceOf
  };
}

interface Options extends FieldOptions {
  /** The words for picking nothing, if that is allowed. */
  readonly none?: string;
}

export function tablePicker(path: string, current: () => ReportDraft, options: Options): FormEntry {
  return picker(path, current, mortalityChoices(), options);
}

export function curvePicker(current: () => ReportDraft): FormEntry {
  const sample = {key: "sample", label: sampleCurve.name, value: sampleCurve, note: sampleCurve.notes.join(" ")};
  const source = withOwn([sample], curveShelf, ({name}) => name);
  return picker("interest.curve", current, source, {label: "Yield curve", none: "None: a flat rate"});
}

export function scalePicker(path: string, current: () => ReportDraft, options: Options): Picker {
  return picker(path, current, scaleChoices(), options, {sample: encodeScale(sampleScale) as Carried});
}
