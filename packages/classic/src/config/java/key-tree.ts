import { type Element, type Position, Refusal } from '@logback-ts/core/internal';

export const MAX_PARTS = 32;

/** The entries of a properties file that share the start of their keys. */
export interface KeyTree {
  /** The value of the key that ends here. */
  text?: string;
  position: Position;
  readonly branches: Map<string, KeyTree>;
}

/** Sorts entries by the parts of their keys, which by default lie between the dots. */
export function keyTree(
  entries: readonly Element[],
  position: Position,
  partsOf = (key: string): string[] => key.split('.'),
): KeyTree {
  const root: KeyTree = { position, branches: new Map() };
  for (const { name, text, position } of entries) {
    const parts = partsOf(name);
    if (parts.length > MAX_PARTS) throw new Refusal(`a key nests deeper than ${MAX_PARTS} levels`, position);
    let tree = root;
    for (const part of parts) {
      if (!tree.branches.has(part)) tree.branches.set(part, { position, branches: new Map() });
      tree = tree.branches.get(part)!;
    }
    Object.assign(tree, { text, position });
  }
  return root;
}
