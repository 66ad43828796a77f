import {checkChoice, checkOptions, listOf, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";

/**
 * An assumption for everybody; or one for each sex; or one for each value of any other field of the policies, as in
 * `{by: "smoker", groups: {Y: {multiple: 2}, N: {}}}`. A group may itself be split.
 */
export type ByGroup<T> =
  | T
  | {readonly male?: ByGroup<T>; readonly female?: ByGroup<T>}
  | {readonly by: string; readonly groups: Readonly<Record<string, ByGroup<T>>>};

/** What is known of somebody, by the name of the field. */
export type Traits = object;

interface Split<T> {
  readonly by: string;
  readonly groups: Readonly<Record<string, ByGroup<T> | undefined>>;
}

function splitOf<T>(value: ByGroup<T> | undefined): Split<T> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if ("male" in value || "female" in value) {
    return {
      by: "sex",
      groups: checkOptions("An assumption for each sex", value as Split<T>["groups"], ["male", "female"])
    };
  }
  if (!("by" in value || "groups" in value)) return undefined;
  const {by, groups} = checkOptions("An assumption for each group", value as Split<T>, ["by", "groups"]);
  if (typeof by === "string" && typeof groups === "object" && groups !== null) return {by, groups};
  throw new InputError(
    "by",
    "An assumption for each group needs the name of a field, `by`, and its `groups`.",
    "missing"
  );
}

/** The assumption that applies to somebody. `noun` names it in a refusal. */
export function pick<T>(value: ByGroup<T>, traits: Traits, noun: string): T {
  const split = splitOf(value);
  if (!split) return value as T;
  const {by, groups} = split;
  const group = (traits as Record<string, unknown>)[by];
  if (by === "sex" && groups.male !== undefined && groups.male === groups.female)
    return pick(groups.male, traits, noun);
  if (group === undefined)
    throw new InputError(by, `It has no ${by}, and the ${noun} depends on the ${by}.`, "missing");
  const chosen = Object.hasOwn(groups, String(group)) ? groups[String(group)] : undefined;
  if (chosen !== undefined) return pick(chosen, traits, noun);
  const known = listOf(Object.keys(groups).map(quote), "and");
  throw new InputError(
    by,
    by === "sex"
      ? `The life is ${checkChoice("sex", group, ["male", "female"])}, and there is no ${noun} for that sex.`
      : `Its ${by} is ${quote(group)}, but there is a ${noun} only for ${known}.`,
    "not-a-choice"
  );
}

/** The same groups, each with its assumption changed. */
export function mapGroups<T>(value: ByGroup<T>, change: (assumption: T) => T): ByGroup<T> {
  const split = splitOf(value);
  if (!split) return change(value as T);
  const given = Object.entries(split.groups).filter(([, group]) => group !== undefined);
  const changed = new Map(given.map(([, group]) => [group, mapGroups(group!, change)]));
  return {by: split.by, groups: Object.fromEntries(given.map(([name, group]) => [name, changed.get(group)!]))};
}

/** The fields on which an assumption depends. */
export function fieldsOf(value: ByGroup<unknown>): string[] {
  const split = splitOf(value);
  return split ? [split.by, ...Object.values(split.groups).flatMap(fieldsOf)] : [];
}
