// Turns the columns of a select table into its rates.
import {quote} from "../../input/check.js";
import {plural} from "../../notation/format.js";
import {isMissing} from "../file/numbers.js";
import {columnPlace, place} from "../file/sheet.js";
import type {Found} from "./found.js";
import {samplesOf} from "./measures.js";
import {checkedPoints, deathRates, tableRates} from "./rates.js";
import type {RowAges, SelectGroup} from "./select.js";
import type {Point} from "./series.js";
import {AT_SELECTION, ATTAINED_AGE, fold, kindOf} from "./table-words.js";
import {UNIT_NAMES, unitsOf} from "./units.js";

const READINGS: Readonly<Record<RowAges, string>> = {
  attained: "rows are attained ages",
  selection: "rows are ages at selection"
};

/** One table, or two if the file does not say whether a row's age is the age at selection or the age attained. */
export function selectTables(group: SelectGroup): Found[] {
  const {select, ultimate, apart, path} = group;
  const {series} = select[0];
  const header = fold(series.ageHeader);
  const stated =
    [...select, ultimate].find(({rows}) => rows)?.rows ??
    (ATTAINED_AGE.test(header)
      ? "attained"
      : AT_SELECTION.test(header) || (apart && ATTAINED_AGE.test(fold(ultimate.series.ageHeader)))
        ? "selection"
        : undefined);
  const sameEitherWay = select.length === 1 && (apart || ultimate.older === 0);
  const readings: RowAges[] = stated ? [stated] : sameEitherWay ? ["attained"] : ["attained", "selection"];
  const measure =
    /^l ?[[({]/.test(fold(series.labels.at(-1) ?? "")) || path.some((label) => kindOf(label) === "lx") ? "lx" : "qx";

  return readings.flatMap((rows) => {
    const {select, ultimate, assumed} = withSelectionEnded(group, rows);
    const labels = [...series.labels, ...ultimate.series.labels];
    const units = unitsOf({...ultimate.series, labels}, measure, samplesOf(ultimate.series));
    return units.map(({per, note}): Found => {
      const older = apart || rows === "attained" ? 0 : (ultimate.older ?? select.length);
      const last = tableRates(ultimate.series, measure, per);
      const columns = [...select, ultimate].map(({series}, k) => {
        const shift = k === select.length ? older : rows === "selection" ? k : 0;
        if (measure === "qx") {
          const {firstAge, qx} = deathRates(series, measure, per);
          return (age: number): number | undefined => qx[age - shift - firstAge];
        }
        const points = checkedPoints(series);
        return (age: number): number | undefined => points[age - shift - points[0].age]?.value;
      });
      const rate = (selected: number, k: number): number | null => {
        const [here, next] = [columns[k](selected + k), columns[k + 1](selected + k + 1)];
        if (measure === "qx") return here ?? null;
        return here && next !== undefined ? (here - next) / here : null;
      };
      const firstAge = Math.min(...select.map(({series}) => series.points[0].age));
      const length = series.points.at(-1)!.age - firstAge + 1;
      const qx = Array.from({length}, (_, r) => select.map((_, k) => rate(firstAge + r, k)));
      const [from, to] = [series, select.at(-1)!.series].map(({sheet, points}) => columnPlace(sheet, points[0].column));
      const {sheet, points} = ultimate.series;
      const otherSheet = sheet.name === series.sheet.name ? "" : ` on sheet ${quote(sheet.name)}`;
      return {
        series,
        words: path,
        reading: [...(readings.length > 1 ? [READINGS[rows]] : []), ...(units.length > 1 ? [UNIT_NAMES[per]] : [])],
        rates: {firstAge: last.firstAge + older, qx: last.qx, select: {firstAge, qx}},
        notes: [...series.notes, ...last.notes, ...holesIn(select), ...assumed, ...(note ? [note] : [])],
        taken:
          `Select ${measure} for ${select.length} years from ${from === to ? from : `${from} to ${to}`}, and ultimate ${measure} from ` +
          `${columnPlace(sheet, points[0].column)}${otherSheet}${measure === "qx" ? `, ${UNIT_NAMES[per]}` : ""}. The ${READINGS[rows]}.`
      };
    });
  });
}

/** A blank at the end of a column is no gap, but it leaves some lives without a select rate. */
function holesIn(select: SelectGroup["select"]): string[] {
  const [hole] = select.flatMap(({series}) => series.points.filter(({cell}) => isMissing(cell)));
  if (!hole) return [];
  return [
    `Some select rates are not given, such as the one at ${place(select[0].series.sheet, hole.row, hole.column)}.`
  ];
}

/**
 * Where no column is called ultimate, selection ends once the rates depend on the attained age alone. All the later
 * durations then make up the ultimate rates, of which the last by itself may have only a few.
 */
function withSelectionEnded(group: SelectGroup, rows: RowAges): SelectGroup & {assumed: string[]} {
  if (group.apart || group.ultimate.ultimate) return {...group, assumed: []};
  const columns = [...group.select, group.ultimate];
  const pointsOf = (k: number): Point[] =>
    checkedPoints(columns[k].series).map((point) => ({...point, age: point.age + (rows === "selection" ? k : 0)}));
  let years = group.select.length;
  const byAge = new Map(pointsOf(years).map((point) => [point.age, point]));
  for (; years > 1; years--) {
    const points = pointsOf(years - 1);
    const shared = points.filter(({age}) => byAge.has(age));
    if (shared.length === 0 || shared.some(({age, value}) => byAge.get(age)!.value !== value)) break;
    for (const point of points) byAge.set(point.age, point);
  }
  if (years === group.select.length) return {...group, assumed: ["The last duration was taken as the ultimate rates."]};
  const points = [...byAge.values()]
    .map((point) => ({...point, age: point.age - (rows === "selection" ? years : 0)}))
    .sort((a, b) => a.age - b.age);
  return {
    ...group,
    select: columns.slice(0, years),
    ultimate: {...columns[years], series: {...columns[years].series, points}},
    assumed: [
      `After ${plural(years, "year")} the rates depend only on the attained age, so they were taken as ultimate.`
    ]
  };
}
