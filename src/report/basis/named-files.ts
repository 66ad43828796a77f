// Where a basis may name a file by its path. The command reads each one into the basis before anything is checked.
import {listOf, quote} from "../../lib/input/check.js";
import type {Refusal} from "../../lib/input/input-error.js";
import {builtInTables, findBuiltIn} from "../../lib/mortality/built-in.js";
import type {Sex} from "../../lib/mortality/mortality.js";

export interface FilePlace {
  readonly field: string;
  readonly holds: "table" | "curve" | "scale" | "policies";
  /** Of several tables or scales in the file, the one for this sex is meant. */
  readonly sex?: Sex;
}

export interface NamedFile extends FilePlace {
  /** As written: `FILE`, or `FILE#NAME` for one of several things in it. */
  readonly path: string;
}

export const FILE_PLACES: readonly FilePlace[] = [
  ...["mortality", "secondLife"].flatMap((part): FilePlace[] => [
    {field: `${part}.table`, holds: "table"},
    {field: `${part}.improvement.scale`, holds: "scale"}
  ]),
  {field: "interest.curve", holds: "curve"},
  {field: "policies", holds: "policies"},
  {field: "policies.records", holds: "policies"},
  ...["policies", "rateTable"].flatMap((part) =>
    (["male", "female"] as const).flatMap((sex): FilePlace[] => [
      {field: `${part}.${sex}Table`, holds: "table", sex},
      {field: `${part}.${sex}Improvement.scale`, holds: "scale", sex}
    ])
  )
];

export const fieldOf = (basis: unknown, field: string): unknown =>
  field.split(".").reduce((part, key) => (Object(part) as Record<string, unknown>)[key], basis);

/** Every string in those places that is not the name of something built in. */
export function namedFiles(basis: unknown): NamedFile[] {
  return FILE_PLACES.flatMap((place) => {
    const path = fieldOf(basis, place.field);
    if (typeof path !== "string") return [];
    const builtIn = place.holds === "table" ? findBuiltIn(path) : place.holds === "curve" && path === "sample";
    return builtIn ? [] : {...place, path};
  });
}

/** Why a basis that still names this file cannot be used as it stands. */
export function unreadFile({field, holds, path}: NamedFile): Refusal {
  const builtIn = holds === "table" ? builtInTables.map(({id}) => id) : holds === "curve" ? ["sample"] : [];
  const named = builtIn.length > 0 ? `is not built in (${listOf(builtIn)}), so it is taken for` : "is";
  const message =
    `${quote(path)} ${named} the path of a file, which only the command can read. ` +
    "Run lifecon report on this basis: the report that it writes holds the data, and opens anywhere.";
  return {field, message, code: builtIn.length > 0 ? "not-a-choice" : "unreadable", details: {}};
}
