// A column while it is surveyed: what its heading suggests, what its cells show, and what it is taken as.
import type {Decimal} from "../file/numbers.js";
import type {Cell} from "../file/sheet.js";
import type {FileField} from "./fields.js";
import type {ColumnLayout, DateOrder} from "./layout.js";
import type {Bearing} from "./other-headings.js";

export type Settings = {-readonly [K in Exclude<keyof ColumnLayout, "heading" | "field">]?: ColumnLayout[K]};

export interface FileColumn {
  readonly index: number;
  readonly heading: string;
  /** What the user's layout says of it. */
  readonly given?: ColumnLayout;
  /** Of two that name one field, the higher is taken. */
  readonly rank: number;
  field: FileField | null;
  settings: Settings;
  /** The column that was preferred to it, or whose amounts it may repeat. */
  rival?: FileColumn;
  /** What it seems to hold, if it names no field. */
  bearing?: Bearing;
  /** Why it is not used, or not settled. */
  reason?: string;
  /** Why each code that has no meaning has none. */
  readonly obstacles: Map<string, string>;
  readonly samples: readonly string[];
  readonly seen: Seen;
}

/** What a pass through all its cells showed. */
export interface Seen {
  /** The first cell that is not empty, 0 or "no". */
  filled?: Cell;
  /** The rows with each value, unless there are too many values for them to be codes. */
  counts?: Map<Cell, number>;
  /** The first cell to show each decimal mark or order of dates, and the first that could have either. */
  readonly shown: Partial<Record<Decimal | DateOrder | "either", string>>;
  /** Of a rate without a sign, or of the months of a time. */
  largest: number;
  /** Whether any cell differs from its rival's: at all; other than by being empty; by over a year. */
  differs?: boolean;
  conflicts?: boolean;
  isFar?: boolean;
}

/** What the survey has to say. */
export interface Findings {
  readonly notes: string[];
  /** What had to be assumed. A strict reading refuses these. */
  readonly assumptions: string[];
  /** What stops the reading. */
  readonly problems: string[];
}

export const withField = (columns: readonly FileColumn[], ...fields: readonly FileField[]): FileColumn[] =>
  fields.flatMap((field) => columns.filter((column) => column.field === field && !column.rival));
