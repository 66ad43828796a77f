// Whose table each one is: from words, or else from the letters that set it apart from another in the same file.
import {quote} from "../../input/check.js";
import type {Sex} from "../../mortality/mortality.js";
import type {Found} from "./found.js";
import {fold, lifeLetterOf, namesBothSexes, sexOf} from "./table-words.js";

export interface SexFound {
  readonly sex?: Sex;
  /** Why, if it rests on a convention. */
  readonly note?: string;
}

const textsOf = ({series, words}: Found): string[] => [series.sheet.name ?? "", ...words];

export function sexesOf(all: readonly Found[]): SexFound[] {
  const letters = new Set(all.map(loneLetterOf));
  const lives = new Set(all.map(lifeOf));
  const fillings = new Map<string, Set<string>>();
  for (const text of new Set(all.flatMap(textsOf)))
    for (const [pattern, letter] of initialsIn(text))
      fillings.set(pattern, (fillings.get(pattern) ?? new Set()).add(letter));

  return all.map((found) => {
    const letter = loneLetterOf(found);
    if (letter) return {sex: sexOfLetter(letter, letters)};
    const sex = sexInWords(found);
    if (sex || found.words.some(namesBothSexes)) return {sex};
    return byInitial(found, fillings) ?? (lives.has("x") && lives.has("y") ? byLife(found) : {});
  });
}

function loneLetterOf(found: Found): string | undefined {
  return textsOf(found)
    .map((word) => /^(?:[ql] ?x ?)?([mfwh])$/.exec(fold(word))?.[1])
    .findLast(Boolean);
}

/** M is a man beside F, W, V (vrouw) or K (kvinna, kobieta), but a woman (mulher, mujer) beside H. */
function sexOfLetter(letter: string, beside: ReadonlySet<string | undefined>): Sex | undefined {
  if (letter !== "m") return letter === "h" ? "male" : "female";
  if (beside.has("h")) return "female";
  return [..."fwvk"].some((other) => beside.has(other)) ? "male" : undefined;
}

/** The nearest text that names a sex decides. */
function sexInWords({series, words}: Found): Sex | undefined {
  // In a long table, "Total" may head the one column of values, whatever the sex of the row.
  const keyed = series.labels.some(sexOf) ? [] : series.keys.map(({text}) => text).filter(sexOf);
  const nearest = [series.sheet.name ?? "", ...series.titles, ...words, ...keyed].findLast(
    (text) => sexOf(text) ?? namesBothSexes(text)
  );
  return sexOf(nearest ?? "");
}

/** A capital that starts no word, or a small letter that stands alone or follows a symbol such as qx. */
const INITIAL = /[A-Z](?![a-z])|(?<=^|\P{L}|\b[ql]x?)[a-z](?!\p{L})/gu;

/** Each letter that could be an initial, with the text around it: "AB-90M" gives "AB-90?" and "m", among others. */
function initialsIn(text: string): [pattern: string, letter: string][] {
  if (text.length > 60) return [];
  return [...text.matchAll(INITIAL)].map(({0: letter, index}) => [
    `${text.slice(0, index)}?${text.slice(index + 1)}`,
    letter.toLowerCase()
  ]);
}

const PAIRS = ["fm", "mw", "fh", "hm", "mv", "km"];

/** Names that differ only in the initials of the sexes, as GKM 95 and GKF 95 do. U and T may stand for both together. */
function byInitial(found: Found, fillings: ReadonlyMap<string, ReadonlySet<string>>): SexFound | undefined {
  for (const text of textsOf(found).reverse()) {
    for (const [pattern, letter] of initialsIn(text)) {
      const letters = fillings.get(pattern)!;
      const pair = [...letters]
        .filter((other) => !"ut".includes(other))
        .sort()
        .join("");
      if (!PAIRS.includes(pair) || !pair.includes(letter)) continue;
      const sex = sexOfLetter(letter, letters);
      return {sex, note: `The ${letter.toUpperCase()} in ${quote(text)} was taken to mean ${sex}.`};
    }
  }
  return undefined;
}

const lifeOf = ({words}: Found): string | undefined => words.map(lifeLetterOf).findLast(Boolean);

function byLife(found: Found): SexFound {
  const life = lifeOf(found);
  if (!life) return {};
  return {
    sex: life === "x" ? "male" : "female",
    note: "As is the custom, x was taken to stand for men and y for women."
  };
}
