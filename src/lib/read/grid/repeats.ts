// A section often gives one table in several measures, beside columns of working. Each table is kept once.
import {quote} from "../../input/check.js";
import {columnPlace} from "../file/sheet.js";
import {type MeasuredSeries, samplesOf} from "./measures.js";
import {compared, disagreement, type Implied, impliedBy} from "./same-table.js";
import {isPowerOfTen} from "./shape.js";
import {fold, kindOfKey, lifeLetterOf, perOf, sexOf} from "./table-words.js";

/** The tables of one section, each with a note on any column that contradicts it or was passed over as working. */
export function withoutRepeats(section: readonly MeasuredSeries[]): MeasuredSeries[] {
  if (section.length === 1) return [...section];
  const anyStated = section.some(({kind}) => kind);
  const rates = section.filter(({kind, measure}) => kind && measure === "qx");
  const fractions = rates.length > 0 && !rates.some(exceedsOne);
  const working = section.filter((measured) => isWorking(measured, anyStated, fractions));
  if (working.length === section.length) working.length = 0;
  const all = section.filter((measured) => !working.includes(measured));
  const best = new Set(bestByHeading(all));
  const passedOver = working.map(({series: {sheet, points, labels}}) => {
    const headed = labels.length > 0 ? `, headed ${quote(labels.at(-1))},` : "";
    return `The values in ${columnPlace(sheet, points[0].column)}${headed} were left out, as nothing says that they are mortality.`;
  });
  const leftOut = [...new Set(passedOver)].slice(0, 3);

  const implied = new Map<MeasuredSeries, Implied>();
  const ratesOf = (measured: MeasuredSeries): Implied =>
    implied.get(measured) ?? implied.set(measured, impliedBy(measured)).get(measured)!;
  const lives = new Map(all.map((measured) => [measured, livesOf(measured)]));
  const near = (k: number): MeasuredSeries[] =>
    all
      .slice(Math.max(0, k - NEAR), k + NEAR + 1)
      .filter((other) => best.has(other) && mayBeSame(lives.get(all[k])!, lives.get(other)!));
  const warnings = new Map<MeasuredSeries, string[]>();
  all.forEach((measured, k) => {
    const offered = best.has(measured);
    if (!offered && !isCheck(measured, all[k - 1])) return;
    const [closest] = near(k)
      .filter((other) =>
        offered
          ? outranks(other, measured, ratesOf)
          : tableOf(other) === tableOf(measured) && rankOf(other) > rankOf(measured)
      )
      .map((other) => ({other, ...compared(ratesOf(other), ratesOf(measured))}))
      .sort((a, b) => a.differing.length - b.differing.length);
    if (!closest) return;
    const {other, shared, differing} = closest;
    // Under different headings, only the numbers can show that two columns are one table.
    const allowed = other.measure === measured.measure ? 0 : shared / 10;
    if (offered && (shared < Math.max(2, ratesOf(measured).rates.size - 2) || differing.length > allowed)) return;
    best.delete(measured);
    if (differing.length > 0)
      warnings.set(other, [...(warnings.get(other) ?? []), disagreement(ratesOf(other), ratesOf(measured), differing)]);
  });
  return [...best].map((measured) => {
    const {series} = measured;
    return {...measured, series: {...series, notes: [...series.notes, ...(warnings.get(measured) ?? []), ...leftOut]}};
  });
}

/** How many columns apart two measures of one table may be. */
const NEAR = 12;

const labelOf = ({series}: MeasuredSeries): string => series.labels.at(-1) ?? "";

const exceedsOne = ({series}: MeasuredSeries): boolean => series.points.some(({value = 0}) => value > 1);

/**
 * A column with no heading of mortality is working if it is a power of a rate of interest. Beside a column that has
 * such a heading, it is also working if it falls, or if it is in larger numbers than the rates are.
 */
function isWorking(measured: MeasuredSeries, anyStated: boolean, fractions: boolean): boolean {
  const {kind, measure, series} = measured;
  if (kind || series.labels.some((label) => sexOf(label) ?? perOf(label))) return false;
  if (anyStated && (measure !== "qx" || (fractions && exceedsOne(measured)))) return true;
  const values = samplesOf(series).map(([, value]) => value);
  const [first] = values;
  const far = values.findLastIndex((value) => value > first / 5);
  if (values.length < 4 || far < 3) return false;
  const ratio = (values[far] / first) ** (1 / far);
  const geometric = values.every((value, k) => Math.abs(value - first * ratio ** k) < 0.002 * Math.max(first, value));
  return geometric && (ratio === 1 ? anyStated : ratio < 1 || first === 1);
}

/** Whether it must agree with the qx of its table. Lx is years lived, and Px the ratio of one Lx to the last. */
function isCheck(measured: MeasuredSeries, before?: MeasuredSeries): boolean {
  const {kind, measure, series} = measured;
  if (measure === "qx" || !kind) return false;
  if (measure === "px") return !/\bP ?\(?x|prospet/.test(series.labels.join(" "));
  if (isPowerOfTen(samplesOf(series)[0][1])) return true;
  return !/\bL ?\(?[xy]|^S ?\(/.test(labelOf(measured)) && before?.measure !== "lx";
}

/** What the words say about whose table a column is. */
interface Lives {
  readonly keys: string;
  readonly sex?: string;
  readonly letter?: string;
}

function livesOf({series: {keys, labels}}: MeasuredSeries): Lives {
  return {
    keys: keys.flatMap(({text}) => (kindOfKey(text) ? [] : text)).join("\n"),
    sex: sexOf(labels.join(" ")),
    letter: labels.map(lifeLetterOf).findLast(Boolean)
  };
}

function mayBeSame(one: Lives, other: Lives): boolean {
  const differ = (trait: "sex" | "letter"): boolean =>
    Boolean(one[trait] && other[trait] && one[trait] !== other[trait]);
  return one !== other && one.keys === other.keys && !differ("sex") && !differ("letter");
}

/** A better measure, or the same one as a fraction where the other is per mille or the like. */
function outranks(one: MeasuredSeries, other: MeasuredSeries, ratesOf: (measured: MeasuredSeries) => Implied): boolean {
  if (one.measure !== other.measure) return rankOf(one) > rankOf(other);
  return one.kind === "qx" && other.kind === "qx" && ratesOf(one).per < ratesOf(other).per;
}

function tableOf({series, path}: MeasuredSeries): string {
  return JSON.stringify([path.map(fold), sexOf(series.labels.join(" "))]);
}

/** Where one table is given in several ways, the one to believe: qx has the most digits, and lx the fewest. */
function rankOf({kind, measure}: MeasuredSeries): number {
  return kind === "qx" ? 5 : kind === "rate" ? 4 : measure === "qx" ? 3 : measure === "px" ? 2 : 1;
}

/** The best measure under each heading. */
function bestByHeading(all: readonly MeasuredSeries[]): MeasuredSeries[] {
  const best = new Map<string, MeasuredSeries>();
  for (const measured of all) {
    const rival = best.get(tableOf(measured));
    if (!rival || rankOf(measured) > rankOf(rival)) best.set(tableOf(measured), measured);
  }
  const anyStated = all.some(({kind}) => kind);
  const anyRates = all.some(({measure}) => measure === "qx");
  return all.filter((measured) => {
    const rival = best.get(tableOf(measured))!;
    if (rankOf(measured) < rankOf(rival)) return false;
    if (measured.measure !== "lx") return true;
    // Lx, Tx and the commutation columns fall with age too, but do not start from a round number.
    const round = isPowerOfTen(samplesOf(measured.series)[0][1]);
    if (!round && anyRates) return false;
    if (!measured.kind) return round || (rival === measured && !anyStated);
    const [label, first] = [measured, rival].map(({series}) => series.labels.at(-1) ?? "");
    return (
      rival === measured || round || !(fold(label) === fold(first) || (/\bL|^S ?\(/.test(label) && !/\bL/.test(first)))
    );
  });
}
