import MiniSearch from "minisearch";
import {bestPassage, holdsRun, keywordsOf, placesOf} from "./tokens.js";

/** A heading of the site and what follows it, as far as the next heading. */
export interface SearchSection {
  /** From the site's root: "pages/laws.html#the-force-of-mortality". */
  readonly address: string;
  /** The title of its page. */
  readonly page: string;
  readonly heading: string;
  /** The names, initials and symbols under which the glossary sends a reader here. A synonym belongs among them. */
  readonly terms: readonly string[];
  /** Its paragraphs, list items and table rows. */
  readonly passages: readonly string[];
  /** Whether it is for looking things up, and so gives way to a chapter that teaches them. */
  readonly reference: boolean;
}

export interface Result {
  readonly section: SearchSection;
  /** The words that were found in it, as stems. */
  readonly stems: readonly string[];
  /** Plain and marked text by turns, starting with plain. */
  readonly excerpt: readonly string[];
}

const MOST_RESULTS = 20;
const EXCERPT = {length: 170, lead: 50};

/** How well a section answers to the words as a phrase. The index's own score only orders sections of one rank. */
function rankOf({page, heading, terms, passages, reference}: SearchSection, words: readonly string[]): number {
  const [title, names] = [keywordsOf(heading), terms.map(keywordsOf)];
  const same = (other: readonly string[]): boolean => other.toSorted().join() === words.toSorted().join();
  const tests = [
    () => same(title),
    () => names.some(same),
    () => holdsRun(title, words),
    () => names.some((name) => words.every((word) => holdsRun(name, [word]))),
    () => words.every((word) => holdsRun([...title, ...names.flat(), ...keywordsOf(page)], [word])),
    () => passages.some((passage) => holdsRun(keywordsOf(passage), words)),
    () => true
  ];
  const rank = tests.findIndex((passes) => passes());
  return reference ? Math.max(rank, 3) + 0.5 : rank;
}

function excerptOf({passages}: SearchSection, stems: readonly string[]): string[] {
  const passage = passages[bestPassage(passages, stems)] ?? "";
  const places = placesOf(passage, stems);
  const marksFrom = (from: number): number => places.filter(([at]) => at >= from && at < from + 30).length;
  const [centre] = places.map(([at]) => at).sort((a, b) => marksFrom(b) - marksFrom(a));
  const start = centre > 2 * EXCERPT.lead ? passage.lastIndexOf(" ", centre - EXCERPT.lead) + 1 : 0;
  const end = passage.indexOf(" ", start + EXCERPT.length);
  const text = `${start > 0 ? "… " : ""}${end < 0 ? passage.slice(start) : `${passage.slice(start, end)} …`}`;
  const cuts = [0, ...placesOf(text, stems).flat(), text.length];
  return cuts.slice(1).map((cut, k) => text.slice(cuts[k], cut));
}

/** Indexes the sections, and gives the function that searches them. */
export function searchOf(sections: readonly SearchSection[]): (query: string) => Result[] {
  const index = new MiniSearch({
    fields: ["heading", "terms", "page", "text"],
    tokenize: keywordsOf,
    searchOptions: {
      tokenize: (words) => words.split(" "),
      boost: {heading: 4, terms: 3, page: 2},
      prefix: (word, k, words) => k === words.length - 1 || word.length > 4
    }
  });
  index.addAll(
    sections.map(({heading, terms, page, passages}, id) => ({
      id,
      heading,
      page,
      terms: terms.join(" "),
      text: passages.join(" ")
    }))
  );

  /** A word that the site never uses is taken for the nearest that it does. */
  function respelt(word: string): string {
    if (word.length < 4 || index.search(word, {prefix: true}).length > 0) return word;
    return index.search(word, {fuzzy: word.length > 5 ? 2 : 1, prefix: false})[0]?.terms[0] ?? word;
  }

  return (query) => {
    const words = keywordsOf(query).map(respelt);
    if (words.length === 0) return [];
    const withAll = index.search(words.join(" "), {combineWith: "AND"});
    const found = withAll.length > 0 ? withAll : index.search(words.join(" "), {combineWith: "OR"});
    return found
      .map(({id, terms}) => ({section: sections[id], terms, rank: rankOf(sections[id], words)}))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_RESULTS)
      .map(({section, terms}) => {
        const stems = words.flatMap((word) =>
          terms.includes(word) ? word : terms.filter((term) => term.startsWith(word))
        );
        return {section, stems, excerpt: excerptOf(section, stems)};
      });
  };
}
