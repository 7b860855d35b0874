import type { Data, DataObject } from '../value/data.ts';
import { FieldWriter, type Values } from '../value/field-writer.ts';
import type { JsonWriter } from '../value/json-writer.ts';
import { ecsObjectPaths } from './ecs-schema.ts';
import { isDataObject, membersText } from './json-line.ts';

/** Elasticsearch refuses a document that has one of its metadata fields. */
const METADATA: ReadonlySet<string> = new Set(
  '_id _index _source _type _routing _version _seq_no _primary_term _field_names _ignored _tier _doc_count'.split(
    ' ',
  ),
);

let objectPaths: ReadonlySet<string> | undefined;

function rootOf(name: string): string {
  const dot = name.indexOf('.');
  return dot < 0 ? name : name.slice(0, dot);
}

/** What a line has at a path, dotted or nested. A plain value that stands above the path counts too. */
function valueAt(line: DataObject, path: string): Data | undefined {
  if (Object.hasOwn(line, path)) return line[path];
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const head = path.slice(0, dot);
    const above = Object.hasOwn(line, head) ? line[head] : undefined;
    const found = isDataObject(above) ? valueAt(above, path.slice(dot + 1)) : above;
    if (found !== undefined) return found;
  }
  return undefined;
}

const isObjects = (value: Data): boolean =>
  value === null || isDataObject(value) || (Array.isArray(value) && value.every(isObjects));

/**
 * Writes logged values into a line of the Elastic Common Schema. Elasticsearch refuses a document with a plain value
 * where the schema has an object, so that key gets an underscore. So does a key that the line already has.
 */
export class EcsFields {
  readonly #objects = (objectPaths ??= ecsObjectPaths());
  readonly #roots: ReadonlySet<string>;
  readonly #writer = new FieldWriter();

  /** Takes the keys that the encoder may write itself. */
  constructor(ownKeys: readonly string[]) {
    this.#roots = new Set([...this.#objects, ...METADATA, ...ownKeys].map(rootOf));
  }

  /**
   * Writes `,"key":value` for each value. `line` gives the rest of the line, of which only the shape matters.
   * Returns the values if the schema concerned any of them.
   */
  write(
    json: JsonWriter,
    mdc: Values | undefined,
    bound: Values | undefined,
    fields: Values | undefined,
    line: () => DataObject,
  ): DataObject | undefined {
    const { out } = json;
    const start = out.length;
    this.#writer.write(json, mdc, bound, fields);
    if (!this.#concerns(mdc) && !this.#concerns(bound) && !this.#concerns(fields)) return undefined;
    // Only the written form shows a value's type: a URL, a Date and a redacted object are all strings there.
    const written = JSON.parse(`{${out.toString(start).slice(1)}}`) as DataObject;
    const values = this.conform(written, line());
    if (values !== written) {
      out.length = start;
      out.writeText(membersText(values));
    }
    return values;
  }

  /** Safe values as they may stand beside the members of `line`: the same object, if nothing has to change. */
  conform(values: DataObject, line: DataObject): DataObject {
    return this.#conform(values, '', line);
  }

  /** Whether values have something at a path, dotted or nested. */
  has(values: DataObject, path: string): boolean {
    return valueAt(values, path) !== undefined;
  }

  /** The paths under which a logged value may be written: its own, and those with underscores. */
  spellings(path: string): string[] {
    const starts = [...path.matchAll(/^|(?<=\.)/g)].map(({ index }) => index);
    const marked = (at: number): string[] =>
      ['_', '__'].map((mark) => path.slice(0, at) + mark + path.slice(at));
    const mayMove = this.#roots.has(rootOf(path));
    return mayMove ? [path, ...starts.flatMap(marked)] : [path];
  }

  #concerns(values: Values | undefined): boolean {
    try {
      for (const name in values) if (this.#roots.has(rootOf(name))) return true;
      return false;
    } catch {
      // A Proxy that refuses to list its keys.
      return true;
    }
  }

  #conform(values: DataObject, prefix: string, line: DataObject): DataObject {
    const entries: [string, Data][] = [];
    let isChanged = false;
    for (const key of Object.keys(values)) {
      const value = values[key]!;
      const count = entries.length;
      this.#place(entries, values, key, prefix, line);
      isChanged ||= entries[count]?.[0] !== key || entries[count]?.[1] !== value;
    }
    return isChanged ? Object.fromEntries(entries) : values;
  }

  #place(entries: [string, Data][], values: DataObject, key: string, prefix: string, line: DataObject): void {
    const value = values[key]!;
    const path = prefix + key;
    const own = valueAt(line, path);
    const underscore = (at: number): void => {
      let name = key;
      do name = `${name.slice(0, at)}_${name.slice(at)}`;
      while (
        Object.hasOwn(values, name) ||
        METADATA.has(prefix + name) ||
        Object.hasOwn(line, prefix + name)
      );
      entries.push([name, value]);
    };
    if (METADATA.has(path) || (own !== undefined && !(isDataObject(own) && isDataObject(value))))
      return underscore(0);
    if (own === undefined && !this.#objects.has(path)) return void entries.push([key, value]);
    if (!isObjects(value)) return underscore(key.lastIndexOf('.') + 1);
    const conform = (item: Data): Data =>
      isDataObject(item)
        ? this.#conform(item, `${path}.`, line)
        : Array.isArray(item)
          ? item.map(conform)
          : item;
    const inner = conform(value);
    if (prefix !== '' || !Object.hasOwn(line, key)) return void entries.push([key, inner]);
    // A JSON object has each key once, and Elasticsearch reads a dotted key as a path.
    for (const [name, member] of Object.entries(inner as DataObject))
      entries.push([`${key}.${name}`, member]);
  }
}
