export type Path = readonly string[];

/** The keys under which an error holds others. What applies to the error applies below these too. */
const HOLDING_KEYS = new Set(['cause', 'errors', 'error', 'suppressed', 'originalError']);

/** The rest of the paths to hide, as seen from one place in a value. Nodes are made when they are first reached. */
export class PathNode {
  /** Whether a path ends here. */
  readonly hidden: boolean;
  readonly #paths: readonly Path[];
  readonly #isError: boolean;
  /** Every node of these rules, by its paths. Equal nodes are shared, so that a chain of causes makes no new ones. */
  readonly #nodes: Map<string, PathNode>;
  readonly #keys: ReadonlySet<string | undefined>;
  readonly #children = new Map<string, PathNode | undefined>();
  readonly #items = new Map<string, PathNode | undefined>();
  #ofError: PathNode | undefined;

  constructor(paths: readonly Path[], isError = false, nodes = new Map<string, PathNode>()) {
    this.hidden = paths.some((path) => path.length === 0);
    this.#paths = paths;
    this.#isError = isError;
    this.#nodes = nodes;
    this.#keys = new Set([...paths.map(([first]) => first), ...(isError ? HOLDING_KEYS : [])]);
  }

  /** The node below a key; nothing if no path goes that way. */
  below(key: string): PathNode | undefined {
    return this.#child(this.#children, key, this.#isError && HOLDING_KEYS.has(key));
  }

  /** The node of a list's item. A path goes through a list without naming an index, too. */
  item(index: number): PathNode | undefined {
    return this.#child(this.#items, String(index), true);
  }

  /** The node of an error that stands here. The paths from the top apply to every error, wherever it is. */
  ofError(top: PathNode): PathNode {
    return (this.#ofError ??= this.#node([...this.#paths, ...top.#paths, ...top.#errorPaths()], true)!);
  }

  #child(made: Map<string, PathNode | undefined>, key: string, keepsOwn: boolean): PathNode | undefined {
    const known = this.#keys.has(key) ? key : '*';
    if (!made.has(known))
      made.set(known, this.#node([...this.#rests(known), ...(keepsOwn ? this.#paths : [])], false));
    return made.get(known);
  }

  /** The event's error is at `error`, so `error.config.data` names a part of it. */
  #errorPaths(): Path[] {
    return this.#rests('error').filter((path) => path.length > 0);
  }

  #rests(key: string): Path[] {
    return this.#paths.filter(([first]) => first === key || first === '*').map((path) => path.slice(1));
  }

  #node(paths: readonly Path[], isError: boolean): PathNode | undefined {
    const unique = new Map(paths.map((path) => [JSON.stringify(path), path]));
    if (unique.size === 0) return undefined;
    const id = `${isError} ${[...unique.keys()].sort().join()}`;
    if (!this.#nodes.has(id)) this.#nodes.set(id, new PathNode([...unique.values()], isError, this.#nodes));
    return this.#nodes.get(id);
  }
}

/** Compiles paths such as `user.address`, `cards[*].number` and `headers["x.id"]`. */
export function compilePaths(paths: readonly string[]): PathNode | undefined {
  const segments = (path: string): string[] =>
    [...path.matchAll(/\[(?:"([^"]*)"|'([^']*)')\]|[^.[\]]+/g)].map(
      ([whole, double, single]) => double ?? single ?? whole,
    );
  // A field may also have the dots in its own name.
  const all = paths.flatMap((path) => [segments(path), [path]]).filter((path) => path.length > 0);
  return all.length > 0 ? new PathNode(all) : undefined;
}
