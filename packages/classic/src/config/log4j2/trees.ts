import {
  type Element,
  isPlainObject,
  leaf,
  type Position,
  positionOf,
  type Reading,
} from '@logback-ts/core/internal';
import { type KeyTree, keyTree, MAX_PARTS } from '../java/key-tree.ts';

const element = (
  name: string,
  position: Position,
  attributes: Element[],
  children: Element[] = [],
): Element => ({
  name,
  text: '',
  position,
  attributes,
  children,
});

/** The keys of older files that only list the ids of the others. */
const ID_LIST = /^(appenders|loggers|filters|appenderRefs)$/i;

/** The keys that hold components by id, and the plugin that those are unless they give a type. */
const GROUPS: Readonly<Record<string, string | undefined>> = {
  filter: undefined,
  appenderref: 'AppenderRef',
};

function pluginOf(tree: KeyTree, reading: Reading, defaultType?: string): Element[] {
  const type = tree.branches.get('type');
  const name = type?.text?.trim() || defaultType;
  if (name === undefined) return reading.error(tree.position, 'this component needs a "type" key') ?? [];
  const attributes: Element[] = [];
  const children: Element[] = [];
  for (const [key, branch] of tree.branches) {
    const group = key.toLowerCase();
    if (branch === type || (ID_LIST.test(key) && branch.branches.size === 0)) continue;
    if (branch.branches.size === 0) attributes.push(leaf(key, branch.text ?? '', branch.position));
    else if (!Object.hasOwn(GROUPS, group) || branch.branches.has('type'))
      children.push(...pluginOf(branch, reading, key));
    else if (branch.branches.get('ref')?.text !== undefined)
      children.push(...pluginOf(branch, reading, GROUPS[group]));
    else children.push(...pluginsOf(branch, reading, GROUPS[group]));
  }
  if (tree.text !== undefined && /logger$|root$/i.test(name))
    attributes.push(leaf('levelAndRefs', tree.text, tree.position));
  return [element(name, type?.position ?? tree.position, attributes, children)];
}

const pluginsOf = (tree: KeyTree | undefined, reading: Reading, defaultType?: string): Element[] =>
  [...(tree?.branches.values() ?? [])].flatMap((branch) => pluginOf(branch, reading, defaultType));

/** Splits keys at their dots, except inside an id that a list names, as `loggers = shop.db` does. */
function keySplitter(entries: readonly Element[]): (key: string) => string[] {
  // Each id with the start of its keys, such as `logger.shop.db`, and how many parts the id has.
  const starts = new Map<string, number>();
  for (const { name, text } of entries) {
    if (!ID_LIST.test(name.slice(name.lastIndexOf('.') + 1))) continue;
    const ids = text.split(',').map((id) => id.trim());
    for (const id of ids) starts.set(`${name.slice(0, -1)}.${id}`, id.split('.').length);
  }
  return (key) => {
    const parts = key.split('.');
    for (let end = Math.min(parts.length, MAX_PARTS); end > 0; end--) {
      const count = starts.get(parts.slice(0, end).join('.')) ?? 1;
      parts.splice(end - count, count, parts.slice(end - count, end).join('.'));
      end -= count - 1;
    }
    return parts;
  };
}

/** The entries of a log4j 2 properties file as the elements of its XML twin. */
export function propertiesTree(entries: readonly Element[], reading: Reading): Element {
  const { position } = entries[0]!;
  const isProperty = ({ name }: Element): boolean => name.startsWith('property.');
  const isPlugin = ({ name }: Element): boolean =>
    /^((appender|logger|filter)\.|rootLogger(\.|$))/.test(name);
  const { branches } = keyTree(entries.filter(isPlugin), position, keySplitter(entries));
  const root = branches.get('rootLogger');
  const properties = entries
    .filter(isProperty)
    .map(({ name, text, position }) =>
      element('Property', position, [
        leaf('name', name.slice('property.'.length), position),
        leaf('value', text.trim(), position),
      ]),
    );
  const loggers = [
    ...pluginsOf(branches.get('logger'), reading, 'Logger'),
    ...(root ? pluginOf(root, reading, 'Root') : []),
  ];
  return element(
    'Configuration',
    position,
    entries.filter((entry) => !isProperty(entry) && !isPlugin(entry) && !ID_LIST.test(entry.name)),
    [
      element('Properties', position, [], properties),
      ...pluginsOf(branches.get('filter'), reading),
      element('Appenders', position, [], pluginsOf(branches.get('appender'), reading)),
      element('Loggers', position, [], loggers),
    ],
  );
}

/** An object of a log4j 2 file in YAML or JSON as the element of its XML twin. */
export function dataTree(name: string, data: Record<string, unknown>, position: Position): Element {
  const attributes: Element[] = [];
  const children: Element[] = [];
  for (const [key, value] of Object.entries(data)) {
    for (const item of [value].flat()) {
      const at = (Array.isArray(value) ? positionOf(item) : undefined) ?? positionOf(data, key) ?? position;
      if (isPlainObject(item) || item === null) children.push(dataTree(key, item ?? {}, at));
      else attributes.push(leaf(key, String(item), at));
    }
  }
  return element(name, position, attributes, children);
}
