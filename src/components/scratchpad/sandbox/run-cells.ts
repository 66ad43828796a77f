import {LIMITS, type CellOutput, type SandboxRequest} from "../sandbox-messages.js";
import {atHand, imported} from "./at-hand.js";
import {compile} from "./compile.js";
import {clip, describe, inspect} from "./describe-output.js";
import {plotAt} from "./drawing.js";

function errorText(error: unknown): string {
  if (!(error instanceof Error)) return `Thrown: ${inspect(error)}`;
  return `${error.name}: ${error.message.replace(/\((\d+):\d+\)$/, "(line $1)")}`;
}

/** Variables that say why they have no value. Without them, a library name that they hide would show through. */
function missing(names: readonly string[], cell: number): object {
  const refuse = (name: string) => (): never => {
    throw new ReferenceError(`${name} has no value, because cell ${cell} failed.`);
  };
  return Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, {get: refuse(name)}])));
}

/** Runs cells in order, each in sight of the variables above it, and yields what each displays. */
export async function* evaluate({cells, width}: SandboxRequest): AsyncGenerator<CellOutput[]> {
  let outputs: CellOutput[] = [];
  const display = (...values: unknown[]): void => {
    for (const value of values) if (outputs.length <= LIMITS.outputs) outputs.push(...describe(value));
  };
  const console = {log: display, info: display, warn: display, error: display, table: display};
  const given = {...atHand, Plot: plotAt(width), width, display, console, __import: imported};
  let scope: object = Object.assign(Object.create(null), given);

  for (const [index, cell] of cells.entries()) {
    let names: readonly string[] = [];
    let variables: object;
    const failure: CellOutput[] = [];
    outputs = [];
    try {
      const compiled = compile(cell);
      names = compiled.names;
      let value: unknown;
      [variables, value] = await new Function(`with (this) return (async () => {${compiled.body}})()`).call(scope);
      if (value !== undefined) display(value);
    } catch (error) {
      failure.push({kind: "error", text: clip(errorText(error))});
      variables = missing(names, index + 1);
    }
    scope = Object.create(scope, Object.getOwnPropertyDescriptors(variables));
    if (outputs.length > LIMITS.outputs) {
      outputs.splice(LIMITS.outputs, Infinity, {kind: "caption", text: `Only the first ${LIMITS.outputs} are shown.`});
    }
    yield [...outputs, ...failure];
  }
}
