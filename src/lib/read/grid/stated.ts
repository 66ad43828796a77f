// What the words around a series say that it holds. Its own header outranks its keys, and both outrank the titles.
import {quote} from "../../input/check.js";
import type {Series} from "./series.js";
import {isPowerOfTen, risesWithAge, type Sample} from "./shape.js";
import {
  countsShortAges,
  type MeasureKind,
  kindOf,
  kindOfKey,
  mentionsMortality,
  namesHeadCounts,
  otherPeriodOf,
  otherTopicOf,
  titleKindOf
} from "./table-words.js";

const CENTRAL_RATES = "central death rates (mx), which are not probabilities of death (qx)";

/** A series' keys and labels, from the outermost in. */
export const wordsOf = ({keys, labels}: Series): string[] => [...keys.map(({text}) => text), ...labels];

export const titlesOf = ({sheet, titles}: Series): string[] => [sheet.name ?? "", ...titles];

/** The kind that each of `wordsOf` names. */
export function kindsOf({keys, labels}: Series): (MeasureKind | undefined)[] {
  return [...keys.map(({text}) => kindOfKey(text)), ...labels.map(kindOf)];
}

/** What the series holds, in words, if it is said to be something other than yearly probabilities or survivors. */
export function otherContentOf(series: Series, kind: MeasureKind | undefined, samples: Sample[]): string | undefined {
  const topic = topicOf(series, kind, samples);
  if (topic) return topic;
  if (kind === "other") return undefined;
  const [words, titles] = [wordsOf(series), titlesOf(series)];
  const period = [...words, ...titles].map(otherPeriodOf).find(Boolean);
  if (period && kind !== "lx") return period;
  if (countsShortAges(series.ageHeader)) return `values by ${quote(series.ageHeader)}, not by year of age`;
  if (kind === "mx") return CENTRAL_RATES;
  if ((kind ?? "rate") !== "rate") return undefined;
  const titled = [...words, ...titles].map(titleKindOf);
  if (!titled.includes("qx")) {
    if (titled.includes("mx")) return CENTRAL_RATES;
    if (titled.includes("force")) return "forces of mortality, which are not probabilities of death (qx)";
  }
  // Exposures and years lived fall with age as survivors do, but do not start from a round number.
  const first = samples[0]?.[1];
  const counts = !kind && first > 120 && !isPowerOfTen(first) && titles.some(namesHeadCounts);
  return counts && !risesWithAge(samples)
    ? "a population or years lived, not the survivors of one generation"
    : undefined;
}

/** A title may mention improvement or disability and still head a mortality table, so the values have a say. */
function topicOf(series: Series, kind: MeasureKind | undefined, samples: Sample[]): string | undefined {
  const [words, around] = [wordsOf(series), titlesOf(series)];
  const [text, topic] =
    [...words, ...around].map((text) => [text, otherTopicOf(text)]).find(([, topic]) => topic) ?? [];
  if (!topic) return undefined;
  const rises = risesWithAge(samples);
  const labelled = kind !== undefined && kind !== "other";
  if (kind === "lx" || kind === "px" || (labelled && rises)) return undefined;
  if (labelled && rises === undefined && !words.includes(text!)) return undefined;
  return !words.includes(text!) && rises && around.some(mentionsMortality) ? undefined : topic;
}
