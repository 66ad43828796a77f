import {type Cases, inOrder} from "../figures.js";
import type {Subject} from "../subject.js";

type Working = ReturnType<Subject["lib"]["explain"]["annuity"]>;

const WORKINGS_EACH = 8;

/** Adds cases for `explain`, by making some of each function's calls again with its working in its place. */
export function withWorkings(subject: Subject, casesOf: (subject: Subject) => Cases): Cases {
  const cases = casesOf(subject);
  for (const [name, explain] of Object.entries(subject.lib.explain)) {
    const worked = (...args: unknown[]) => figuresIn((explain as (...args: unknown[]) => Working)(...args));
    const calls = Object.entries(casesOf({...subject, lib: {...subject.lib, [name]: worked}})[name] ?? {});
    const step = Math.ceil(calls.length / WORKINGS_EACH);
    if (calls.length > 0) cases[`explain.${name}`] = Object.fromEntries(calls.filter((_, i) => i % step === 0));
  }
  return cases;
}

function figuresIn({value, rows, parts}: Working) {
  return {value, rows: rows.map((row) => row.value), parts: inOrder(parts.map((part) => part.value))};
}
