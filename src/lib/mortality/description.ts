import {checkChoice, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Description} from "./mortality.js";

export const DESCRIPTION_OPTIONS = ["name", "source", "sex", "notes"] as const;

function checkText(field: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new InputError(field, `The ${field} must be text, not ${quote(value)}.`, "wrong-type");
}

/** The checked name, source, sex and notes of a mortality, with any further notes added once. */
export function describe(given: Partial<Description>, defaultName: string, more: readonly string[] = []): Description {
  const {name = defaultName, source, sex, notes = []} = given;
  if (!Array.isArray(notes))
    throw new InputError("notes", `The notes must be a list of text, not ${quote(notes)}.`, "wrong-type");
  return {
    name: checkText("name", name),
    ...(source !== undefined && {source: checkText("source", source)}),
    ...(sex !== undefined && {sex: checkChoice("sex", sex, ["male", "female"])}),
    notes: Object.freeze([...new Set([...notes.map((note) => checkText("notes", note)), ...more])])
  };
}
