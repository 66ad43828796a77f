import {InputError, type Refusal} from "../../lib/input/input-error.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {fieldFor, readFields, type State, type Texts, WHOLE_FORM} from "../form/evaluate.js";
import {forReader} from "../form/for-reader.js";
import type {ReportDraft} from "./report-draft.js";
import type {Compound, Entries} from "./entry.js";
import {valueAt, withValue} from "./paths.js";

export interface Read {
  /** What each field shows. */
  readonly texts: Texts;
  readonly state: State;
  /** What was opened, with every change that can be read. It has yet to be checked. */
  readonly basis: BasisFile;
}

export function readDraft({basis: opened, typed}: ReportDraft, entries: Entries): Read {
  const texts: Record<string, string> = {};
  const [untouched, changed] = [new Set<string>(), new Set<string>()];
  for (const [name, {held, write = String, initial}] of Object.entries(entries)) {
    const value = held ? held(opened) : valueAt(opened, name);
    const text = value === undefined ? initial : write(value as never, opened);
    texts[name] = typed[name] ?? text;
    if (texts[name] !== text) changed.add(name);
    else if (value !== undefined) untouched.add(name);
  }

  const state = readFields(entries, texts);
  const errors = new Map([...state.errors].filter(([name]) => !untouched.has(name)));

  function withCompound(basis: BasisFile, {path, names, assemble}: Compound): BasisFile {
    if (names.every((name) => state.hidden.has(name))) return withValue(basis, path, undefined);
    const isReady = names.some((name) => changed.has(name)) && !names.some((name) => errors.has(name));
    try {
      return isReady ? withValue(basis, path, assemble(state.values)) : basis;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.set(error.field, error.message);
      return basis;
    }
  }

  let basis = opened;
  for (const [name, {put, partOf}] of Object.entries(entries)) {
    if (partOf) basis = name === partOf.names[0] ? withCompound(basis, partOf) : basis;
    else if (state.hidden.has(name)) basis = withValue(basis, name, undefined);
    else if (untouched.has(name) || errors.has(name)) continue;
    else basis = put ? put(basis, state.values[name] as never) : withValue(basis, name, state.values[name]);
  }
  return {texts, state: {...state, errors}, basis};
}

/** The faults of a refusal, each under the field that it names, or else under its path. */
export function placeFaults(refusal: Refusal, entries: Entries, state: State): Map<string, string> {
  const {faults, unlisted} = refusal.details;
  const placed = new Map<string, string>();
  const add = (key: string, text: string) => placed.set(key, placed.has(key) ? `${placed.get(key)}\n${text}` : text);
  const visible = Object.keys(entries).filter((name) => !state.hidden.has(name));
  for (const fault of faults ?? [refusal]) {
    const path = fault.field;
    const isOwn = visible.some((name) => name === path || entries[name].answersFor?.includes(path));
    const within = isOwn
      ? undefined
      : visible.findLast((name) => path.startsWith(`${name}.`) || path.startsWith(`${name}[`));
    const name = within ?? fieldFor(fault, entries, state);
    if (!within && name !== WHOLE_FORM) add(name, forReader(fault, entries[name].label));
    else add(within ?? path, faults ? `${path}: ${fault.message}` : fault.message);
  }
  if (unlisted) add([...placed.keys()].at(-1)!, `And ${unlisted} more.`);
  return placed;
}
