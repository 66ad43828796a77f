import type {Pinned} from "../elements/pinned.js";
import {readQuery, writeQuery} from "./address.js";
import {
  changesBetween,
  evaluate,
  followSlider,
  type Fields,
  type State,
  type Texts,
  type ValuesOf
} from "./evaluate.js";
import {panel} from "./panel.js";
import {pin} from "./pin.js";
import {markLiveValues, setFault} from "./stale.js";

/**
 * A page's inputs, kept in its address under the names given here.
 *
 * The element's `value` is the fields' values together with whatever `compute` makes of them, and it sends an `input`
 * event when that changes. If a field cannot be read, or `compute` throws an InputError, nothing is sent: the message
 * goes beside the field, and the page's results are hidden.
 *
 * With `pin`, the reader can keep one result for comparison, and it is then the value's `pinned`.
 */
export function form<F extends Fields, Result extends object = object>(
  fields: F,
  compute?: (values: ValuesOf<F>) => Result | undefined,
  options: {readonly pin?: boolean} = {}
): HTMLElement & {value?: ValuesOf<F> & Result & {readonly pinned?: Pinned<ValuesOf<F> & Result>}} {
  type Value = ValuesOf<F> & Result;
  const names = Object.keys(fields);
  const textsFrom = (query: URLSearchParams): Texts =>
    Object.fromEntries(names.map((name) => [name, query.get(name) ?? fields[name].initial]));

  const view = panel(fields, {
    change(name, text, how) {
      const typed = {...texts, [name]: text};
      edit(how === "slid" ? followSlider(fields, typed, state.values) : typed);
    },
    reset: () => edit(textsFrom(new URLSearchParams()))
  });
  const node: ReturnType<typeof form<F, Result>> = view.node;
  let texts = textsFrom(readQuery());
  let state: State;
  let held: {key: string; result: [State, Value?]} | undefined;
  let pinShown: string | undefined;
  const pinning = options.pin ? pin(fields, () => texts, refresh) : undefined;
  if (pinning) node.querySelector("form")!.prepend(pinning.node);

  function edit(edited: Texts): void {
    texts = edited;
    refresh();
    const linked = (name: string) => {
      const text = state.readings.get(name)?.text ?? texts[name];
      return text === fields[name].initial ? undefined : text;
    };
    writeQuery(new Map(names.map((name) => [name, linked(name)])));
  }

  /** The pinned result is worked out again only when the pin changes, or while it has a fault. */
  function withPinned(value?: Value): typeof node.value {
    const given = pinning?.texts();
    const key = (pinShown = JSON.stringify(given));
    if (given && (held?.key !== key || !held.result[1])) held = {key, result: evaluate(fields, given, compute)};
    const [before, pinned] = given ? held!.result : [];
    pinning?.show(value !== undefined, before && [...before.errors.values()].join(" "));
    return value && before && pinned
      ? {...value, pinned: {...pinned, changes: changesBetween(fields, before, state)}}
      : value;
  }

  function refresh(): void {
    const [read, value] = evaluate(fields, texts, compute);
    state = read;
    node.value = withPinned(value);
    view.show(texts, state);
    const faulty = [...state.errors.keys()].map((name) => (name ? `“${fields[name].label}”` : "the inputs"));
    setFault(node, faulty.join(" and ") || undefined);
    if (!faulty.length) node.dispatchEvent(new Event("input", {bubbles: true}));
  }

  // Going back over a link within the page can bring an earlier query with it.
  addEventListener("popstate", () => {
    const linked = textsFrom(readQuery());
    const pinMoved = JSON.stringify(pinning?.texts()) !== pinShown;
    if (node.isConnected && (pinMoved || names.some((name) => linked[name] !== texts[name]))) edit(linked);
  });

  markLiveValues();
  const pending = Object.values(fields).flatMap((field) => field.pending?.() ?? []);
  if (pending.length) void Promise.all(pending).then(refresh);
  else refresh();
  return node;
}
