import { locate } from '../../option/position.ts';
import { MAX_NESTING } from '../../option/site.ts';
import type { Source } from '../source/source.ts';

/** How many values a file may hold once its aliases are followed. */
export const MAX_VALUES = 100_000;

export const TOO_DEEP = `the configuration nests deeper than ${MAX_NESTING} levels`;
export const TOO_MANY = `the file holds more than ${MAX_VALUES} values, counting those of each alias`;

/** An entry of an object or list, with the offset of its key or item. `merged` ones may be overridden. */
export interface Entry<Node> {
  readonly key?: string;
  readonly offset: number;
  readonly node: Node;
  readonly merged?: boolean;
}

/** What a parser's node holds. */
export type Shape<Node> =
  { readonly scalar: unknown } | { readonly list: Entry<Node>[] } | { readonly object: Entry<Node>[] };

/** Plain data from the tree of a YAML or JSON parser, with the position of each entry noted. */
export function toData<Node>(
  source: Source,
  root: Entry<Node>,
  shapeOf: (node: Node) => Shape<Node>,
): unknown {
  let values = 0;

  const convert = ({ node, offset }: Entry<Node>, depth: number): unknown => {
    if (depth > MAX_NESTING) source.refuse(TOO_DEEP, offset);
    if (++values > MAX_VALUES) source.refuse(TOO_MANY, offset);
    const shape = shapeOf(node);
    if ('scalar' in shape) return shape.scalar;
    if ('object' in shape) return locate(toObject(shape.object, depth), source.at(offset));
    const list = shape.list.map((item) => convert(item, depth + 1));
    shape.list.forEach((item, index) => locate(list, source.at(item.offset), index));
    return locate(list, source.at(offset));
  };

  const toObject = (entries: Entry<Node>[], depth: number): object => {
    const own = new Set<string | undefined>();
    for (const { key, offset, merged } of entries) {
      if (!merged && own.size === own.add(key).size) source.refuse(`the key "${key}" is repeated`, offset);
    }
    const kept = entries.filter(({ key, merged }) => !merged || own.size < own.add(key).size);
    const object = Object.fromEntries(kept.map((entry) => [entry.key, convert(entry, depth + 1)])) as object;
    for (const { key, offset } of kept) locate(object, source.at(offset), key);
    return object;
  };

  return convert(root, 0);
}
