// What a reader has typed into a chapter's exercises, kept for as long as the tab is open.
import {attempt} from "./elements/attempt.js";

const VERSION = 1;

export interface TypedAnswer {
  readonly typed: string;
  /** Whether it has been marked since it was last changed. */
  readonly checked: boolean;
}

interface Kept {
  readonly version: number;
  /** The seed that was last shown. */
  readonly seed?: string;
  /** By the words of the question, so that an answer never comes back under other numbers. */
  readonly answers: Readonly<Record<string, TypedAnswer>>;
}

const key = (): string => `exercise-answers:${location.pathname}`;

function kept(): Kept {
  const found = attempt((): Kept | null => JSON.parse(sessionStorage.getItem(key()) ?? "null"));
  return found?.version === VERSION ? found : {version: VERSION, answers: {}};
}

function keep(changes: Partial<Kept>): void {
  attempt(() => sessionStorage.setItem(key(), JSON.stringify({...kept(), ...changes})));
}

export const answerTo = (question: string): TypedAnswer | undefined => kept().answers[question];

export const keepAnswer = (question: string, answer: TypedAnswer): void =>
  keep({answers: {...kept().answers, [question]: answer}});

export const keepSeed = (seed: string): void => keep({seed});

/** The seed that this page last showed, if the reader has come back to it by Back or Forward. */
export function seedOnReturn(): string | undefined {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return arrival?.type === "back_forward" ? kept().seed : undefined;
}
