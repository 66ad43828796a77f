// What passes between the page and the sandbox. The reader's code can forge a reply, so the page checks each one.

export interface SandboxRequest {
  readonly cells: readonly string[];
  /** The room for a chart, in pixels. */
  readonly width: number;
}

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  readonly label: string;
}

export type CellOutput =
  | {readonly kind: "value" | "caption" | "error"; readonly text: string}
  | {readonly kind: "table"; readonly columns: string[]; readonly rows: string[][]; readonly count: number}
  | {readonly kind: "chart" | "legend"; readonly pictures: Picture[]};

/** The most that one cell may show. */
export const LIMITS = {outputs: 100, rows: 1500, columns: 40, pictures: 100, text: 20_000, reply: 5_000_000};

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string" && value.length <= LIMITS.text;
const isSize: Check = (value) => typeof value === "number" && value > 0 && value <= 10_000;
const listOf =
  (check: Check, most: number): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);
const shaped =
  (fields: Record<string, Check>): Check =>
  (value) =>
    Object.entries(fields).every(([key, check]) => check(Object(value)[key]));
const oneOf =
  (...kinds: string[]): Check =>
  (value) =>
    kinds.includes(value as string);

const isRow = listOf(isText, LIMITS.columns);
const isPicture = shaped({svg: (svg) => typeof svg === "string", width: isSize, height: isSize, label: isText});
const SHAPES = [
  shaped({kind: oneOf("value", "caption", "error"), text: isText}),
  shaped({kind: oneOf("table"), columns: isRow, rows: listOf(isRow, LIMITS.rows), count: Number.isInteger}),
  shaped({kind: oneOf("chart", "legend"), pictures: listOf(isPicture, LIMITS.pictures)})
];
const isReply = listOf((output) => SHAPES.some((fits) => fits(output)), LIMITS.outputs + 2);

/** A reply is one cell's outputs, as JSON. */
export function readReply(reply: unknown): CellOutput[] {
  try {
    const outputs: unknown = typeof reply === "string" && reply.length <= LIMITS.reply && JSON.parse(reply);
    if (isReply(outputs)) return outputs as CellOutput[];
  } catch {
    // It is refused below.
  }
  return [{kind: "error", text: "What this cell displays is too large, or is not in a form that can be shown."}];
}
