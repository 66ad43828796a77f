import type {Sex} from "../../mortality/mortality.js";
import {sexOf} from "../grid/table-words.js";
import type {Published} from "./published.js";

/** The codes of the content types that are mortality. */
const MORTALITY_CODES = [1, 2, 3, 4, 57, 78, 83, 84, 85];
const SURVIVORS_CODE = 57;

export function isFiledAsMortality({content: {code, text}}: Published): boolean {
  if (code) return MORTALITY_CODES.includes(code);
  if (/improvement|projection|factor|accident/i.test(text)) return false;
  return /^$|mortality|life table|group life|\b(cso|cet)\b|^unknown/i.test(text);
}

export function isFiledAsSurvivors({content: {code, text}}: Published): boolean {
  return code ? code === SURVIVORS_CODE : /^life table/i.test(text);
}

/** A description without the range of ages that it usually ends in. */
export function titleOf(description: string): string {
  return description
    .replace(/\b(minimum|maximum)( [a-z]+){0,2} ages?\b:? ?\d*\.?/gi, "")
    .replace(/[:,]? ?values of q\[.*/i, "")
    .replace(/ +/g, " ")
    .replace(/[ .,;:]{1,20}$/, "")
    .trim();
}

const OTHER_THAN_DEATH =
  /\b(remarriage|lapses?|withdrawals?|persistency|turnover|incidence|recovery|claim costs?|factors?|improvement|projection scale|life expectanc\w+|expectations? of life)\b/i;
/** What follows one of these says how a table was made, as in "projected with Scale AA", and not what it is. */
const QUALIFIER = /\b(with|without|using|projected|based on|basis|including|excluding|adjusted|before|after|no)\b.*/i;

/** A word that says the table is of something other than deaths. */
export function otherSubjectIn(name: string, description: string): string | undefined {
  const subject = (text: string): string | undefined => OTHER_THAN_DEATH.exec(text.replace(QUALIFIER, ""))?.[0];
  return subject(description) ?? (/mortality|death/i.test(description) ? undefined : subject(name));
}

const BLENDED = /unisex|blend|both sexes|% ?(fe)?male|\b(spouses?|widow(er)?s?|wives|dependants?) of\b/i;

const sexesIn = (text: string): Sex[] => [...new Set(text.split(/\P{L}+/u).flatMap((word) => sexOf(word) ?? []))];

export const mentionsSex = (text: string): boolean => sexesIn(text).length > 0;

/** The one sex that fits all the texts. A later one that names both, as a file's name may, does not count against it. */
export function sexIn(...texts: string[]): Sex | undefined {
  if (texts.some((text) => BLENDED.test(text))) return undefined;
  const [first, ...others] = texts.map(sexesIn).filter((sexes) => sexes.length > 0);
  return first?.length === 1 && others.every((sexes) => sexes.includes(first[0])) ? first[0] : undefined;
}
