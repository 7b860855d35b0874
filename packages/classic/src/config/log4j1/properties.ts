import { type Element, leaf, type Position, type Reading, suggest } from '@logback-ts/core/internal';
import { type KeyTree, keyTree } from '../java/key-tree.ts';

const APPENDER = 'log4j.appender.';

/** The options whose value is a class, even where no key goes on from them. */
const COMPONENT = /^(layout|(rolling|triggering)policy|errorhandler)$/i;

/** The keys after `log4j.` that are attributes of the root in XML. */
const SETTINGS = [
  'threshold',
  'debug',
  'configDebug',
  'reset',
  'loggerFactory',
  'threadConfiguration',
  'color',
];
const KEYS = [...SETTINGS, 'rootLogger', 'rootCategory', 'logger', 'category', 'additivity', 'appender'];

function element(
  name: string,
  position: Position,
  attributes: Record<string, string>,
  children: Element[] = [],
): Element {
  const given = Object.entries(attributes).map(([key, text]) => leaf(key, text, position));
  return { name, text: '', position, attributes: given, children };
}

function componentOf(name: string, { text, position, branches }: KeyTree, attributes = {}): Element {
  const children = [...branches].flatMap(([key, branch]): Element[] => {
    if (key.toLowerCase() !== 'filter' || branch.text !== undefined) {
      if (key.toLowerCase() === 'appender-ref')
        return [element('appender-ref', branch.position, { ref: branch.text ?? '' })];
      const plain = branch.branches.size === 0 && !COMPONENT.test(key);
      return [plain ? leaf(key, branch.text ?? '', branch.position) : componentOf(key, branch)];
    }
    // Filters run in the order of their ids as text, so 10 comes before 9.
    return [...branch.branches.keys()].sort().map((id) => componentOf('filter', branch.branches.get(id)!));
  });
  return element(name, position, { ...attributes, class: text ?? '' }, children);
}

/** An appender's name may hold dots, so the keys that name a class tell where each name ends. */
function appendersOf(entries: readonly Element[], reading: Reading): Element[] {
  const own = entries.map((entry) => ({ ...entry, name: entry.name.slice(APPENDER.length) }));
  const heads = own.filter(({ name, text }) => !name.includes('.') || /^[\w.$]*\.\w*Appender\s*$/.test(text));
  const options = new Map(heads.map((head) => [head.name, [] as Element[]]));
  for (const entry of own.filter(({ name }) => !options.has(name))) {
    const parts = entry.name.split('.', 16);
    const owner = parts.map((_, i) => parts.slice(0, i + 1).join('.')).findLast((name) => options.has(name));
    if (owner !== undefined) options.get(owner)!.push({ ...entry, name: entry.name.slice(owner.length + 1) });
    else
      reading.warn(
        entry.position,
        `no line "${APPENDER}${parts[0]}=CLASS" defines this appender, so the key is ignored`,
      );
  }
  return heads.map(({ name, text, position }) =>
    componentOf('appender', { ...keyTree(options.get(name)!, position), text }, { name }),
  );
}

/** log4j skips any key that it does not know, so files hold many. Only a misspelt structural one does harm. */
function reportUnknown({ name, position }: Element, word: string, reading: Reading): void {
  const hint = suggest(
    word,
    KEYS.filter((known) => known !== word),
  );
  const harmful = /"(root|logger|category|additivity|appender)/.test(hint);
  reading[harmful ? 'error' : 'warn'](position, `unknown key "${name}"${hint || ', which is ignored'}`);
}

/** The entries of a log4j 1 properties file as the elements of its XML twin. A logger's line is its `definition`. */
export function log4j1Tree(entries: readonly Element[], position: Position, reading: Reading): Element {
  const byKey = new Map(entries.map((entry) => [entry.name, entry]));
  const variables = new Set(
    entries.flatMap(({ text }) => [...text.matchAll(/\$\{([^${}]*)/g)].map(([, name]) => name)),
  );
  const attributes: Element[] = [];
  const children = appendersOf(
    entries.filter(({ name }) => name.startsWith(APPENDER)),
    reading,
  );
  for (const entry of entries) {
    const { name: key, text, position } = entry;
    const [, word, name] = /^log4j\.([^.]*)(?:\.(.*))?$/s.exec(key) ?? [];
    if (word === undefined || key.startsWith(APPENDER)) continue;
    if (name === undefined && SETTINGS.includes(word)) {
      attributes.push(leaf(word, text, position));
    } else if (name === undefined && /^root(Logger|Category)$/.test(word)) {
      if (word === 'rootLogger' || !byKey.has('log4j.rootLogger'))
        children.push(element('root', position, { definition: text }));
    } else if (name && /^(logger|category)$/.test(word)) {
      const logger = element('logger', position, { name, definition: text });
      const additivity = byKey.get(`log4j.additivity.${name}`);
      children.push({ ...logger, children: additivity ? [{ ...additivity, name: 'additivity' }] : [] });
    } else if (name && word === 'additivity') {
      if (!byKey.has(`log4j.logger.${name}`) && !byKey.has(`log4j.category.${name}`))
        reading.warn(position, `without a line "log4j.logger.${name}" this key is ignored, as in log4j`);
    } else if (name && word === 'renderer') {
      children.push(element('renderer', position, { renderedClass: name, renderingClass: text }));
    } else if (/^(throwableRenderer|factory)$/.test(word)) {
      children.push(element(word === 'factory' ? 'loggerFactory' : word, position, { class: text }));
    } else if (!variables.has(key) && word !== 'asynchronous') {
      reportUnknown(entry, word, reading);
    }
  }
  return { name: 'log4j', text: '', position, attributes, children };
}
