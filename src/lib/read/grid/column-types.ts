// Before the steps: take off the types that some programs write after the names of columns.
import type {Sheet} from "../file/sheet.js";

const TYPE = "(?:u?int(?:eger)?|float|double|dbl|str(?:ing)?|chr|(?:var)?char|numeric|bool|fct|category)\\d*";
const TYPED = new RegExp(`(?<=\\S) ?(?:(?:\\||::?) ?${TYPE}(?:[_ ][a-z]+)?|[<[(]${TYPE}[>\\])])$`, "i");
const TOP_ROWS = 30;

/** "age|int_bound", "q_x: float" and "duration <int>" become "age", "q_x" and "duration". */
export function withoutColumnTypes(sheet: Sheet): Sheet {
  const isTyped = (cell: unknown): cell is string => typeof cell === "string" && cell.length < 80 && TYPED.test(cell);
  const header = sheet.rows.slice(0, TOP_ROWS).findIndex((row) => row.filter(isTyped).length > 1);
  if (header < 0) return sheet;
  const plain = sheet.rows[header].map((cell) => (isTyped(cell) ? cell.replace(TYPED, "") : cell));
  return {...sheet, rows: sheet.rows.with(header, plain)};
}
