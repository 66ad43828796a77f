import type * as z from "zod";
import {quote} from "../../lib/input/check.js";
import {type ErrorCode, InputError, type Refusal} from "../../lib/input/input-error.js";
import {documentError, errorAt} from "../../lib/input/refusal.js";
import {namedFiles, unreadFile} from "./named-files.js";
import {ALL_SECTIONS, type BasisFile, basisSchema, FORMAT, VERSION} from "./schema.js";

/** Checks a basis and fills in its defaults. An InputError's field is the path to the fault, such as `product.term`. */
export function checkBasis(value: unknown): BasisFile {
  checkVersion(value);
  const unread = namedFiles(value);
  if (unread.length > 0) throw documentError(unread.map(unreadFile));
  const result = basisSchema.safeParse(value, {reportInput: true});
  if (result.success) return completed(result.data);
  throw documentError(result.error.issues.flatMap((issue) => faultsOf(issue, [])));
}

export function checkVersion(value: unknown): void {
  const {format, version} = Object(value) as Record<string, unknown>;
  if (format !== FORMAT || typeof version !== "number" || version <= VERSION) return;
  throw new InputError(
    "version",
    `This basis is in version ${version} of the format, from a newer release of Life Contingencies. ` +
      `This release reads up to version ${VERSION}, so none of it was used.`,
    "newer-version"
  );
}

/** Fills in the defaults that depend on other fields. */
function completed(given: BasisFile): BasisFile {
  const {version, product, secondLife, mortality, policies, text} = given;
  // In their usual order, so that the order of a file's keys cannot change the bytes of its report.
  const written = ALL_SECTIONS.filter((name) => text[name] !== undefined);
  const basis = {...given, text: Object.fromEntries(written.map((name) => [name, text[name]]))};
  if (secondLife && !secondLife.status) {
    if (product.reversion === undefined) throw errorAt("secondLife.status", "It is missing.", "missing");
    basis.secondLife = {status: "last", ...secondLife};
  }
  // In version 1, a rate of improvement does not reach the policy file.
  if (version === 1 && policies && typeof mortality.improvement === "number") {
    const {maleImprovement = 0, femaleImprovement = 0, missingPremium, ...rest} = policies;
    basis.policies = {...rest, maleImprovement, femaleImprovement, missingPremium};
  }
  return basis;
}

const CODES: Partial<Record<z.core.$ZodIssue["code"], ErrorCode>> = {
  too_big: "out-of-range",
  too_small: "out-of-range",
  invalid_value: "not-a-choice",
  custom: "conflict"
};

function faultsOf(issue: z.core.$ZodIssue, within: readonly PropertyKey[]): Refusal[] {
  const path = [...within, ...issue.path];
  const name = (keys: readonly PropertyKey[]): string =>
    keys
      .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 60)}`))
      .join("")
      .slice(1) || "basis";
  const fault = (message: string, code: ErrorCode, at = path): Refusal => ({
    field: name(at),
    message,
    code,
    details: {}
  });
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => fault("A basis has no such field.", "unknown-option", [...path, key]));
  }
  if (issue.code === "invalid_union") {
    // Of the forms that a field may take, the one of the right type says best what is wrong.
    const ofRightType = issue.errors.filter(([{code, path}]) => path.length > 0 || code === "unrecognized_keys");
    const meant = ofRightType.toSorted((a, b) => a.length - b.length)[0] ?? issue.errors[0];
    if (meant) return meant.flatMap((inner) => faultsOf(inner, path));
  }
  if (issue.input === undefined && issue.code !== "custom") return [fault("It is missing.", "missing")];
  const found = typeof issue.input === "object" ? "" : ` (it is ${quote(issue.input)})`;
  return [fault(`${issue.message}${found}.`, CODES[issue.code] ?? "wrong-type")];
}

/** A basis from the text of its file. */
export const parseBasis = (text: string): BasisFile => checkBasis(jsonOf(text));

/** What the text of a basis file says, before it is checked. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError("basis", `A basis file is JSON, and this is not: ${(error as Error).message}.`, "unreadable");
  }
}

/** The text of a basis file. The same basis always gives the same text, with each list of rates on one line. */
export function basisText(basis: BasisFile): string {
  const write = (value: unknown, indent: string): string => {
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const isList = Array.isArray(value);
    const items = entries.map(([key, item]) => (isList ? "" : `${JSON.stringify(key)}: `) + write(item, `${indent}  `));
    const [open, close] = isList ? "[]" : "{}";
    const flat = entries.every(([, item]) => typeof item !== "object" || item === null);
    if (flat && (isList || items.join().length < 110)) return open + items.join(", ") + close;
    return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
  };
  return `${write(checkBasis(basis), "")}\n`;
}
