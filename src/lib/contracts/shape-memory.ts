/** A node for the options read so far, in the order of the object's keys. */
class Branch<T> {
  made: T | undefined = undefined;
  private options?: Map<string, Map<unknown, Branch<T>>> = undefined;
  /** The option that was asked for last, which is nearly always the one asked for next. */
  private option = "";
  private values?: Map<unknown, Branch<T>> = undefined;

  /** The branches for each value of the next option. */
  by(option: string): Map<unknown, Branch<T>> {
    if (option !== this.option || !this.values) {
      this.options ??= new Map();
      this.values = this.options.get(option) ?? this.options.set(option, new Map()).get(option)!;
      this.option = option;
    }
    return this.values;
  }
}

/** Past this many, it starts again, so that a book in which no two policies are alike needs bounded memory. */
const MOST_KEPT = 20_000;

/** Remembers what was made for each set of options, leaving out those that `ignores` names. */
export class ShapeMemory<Options extends object, T> {
  private root = new Branch<T>();
  private kept = 0;

  constructor(
    private readonly make: (options: Options) => T,
    private readonly ignores: (key: string, options: Options) => boolean
  ) {}

  of(options: Options): T {
    // An object that works out its options on demand has no keys to go by.
    if (options.constructor !== Object) return this.make(options);
    if (this.kept > MOST_KEPT) [this.root, this.kept] = [new Branch(), 0];
    let branch = this.root;
    for (const key in options) {
      if (this.ignores(key, options)) continue;
      const value = options[key];
      // A list can be changed by its owner, so it is known by what it holds.
      const isList = typeof value === "object";
      const values = branch.by(isList ? `${key}[]` : key);
      const step = isList ? textOf(value) : value;
      branch = values.get(step) ?? this.grow(values, step);
    }
    return (branch.made ??= this.make(options));
  }

  private grow(values: Map<unknown, Branch<T>>, step: unknown): Branch<T> {
    this.kept++;
    return values.set(step, new Branch()).get(step)!;
  }
}

/** JSON would write Infinity, NaN and null alike. */
const textOf = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === "object" || typeof item === "string" ? item : [String(item)]));
