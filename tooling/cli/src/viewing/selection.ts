import { type Data, SEVERITIES } from '@logback-ts/classic/internal';
import type { Entry } from '../reading/entry.ts';
import { escapeRegex } from '../reading/parts.ts';
import type { Condition, Test } from './conditions.ts';

/** Which entries are wanted. An entry must pass every part. */
export interface Criteria {
  readonly level?: keyof typeof SEVERITIES | undefined;
  /** Any of these, or a descendant. */
  readonly loggers?: readonly string[] | undefined;
  readonly since?: number | undefined;
  readonly until?: number | undefined;
  readonly searches?: readonly string[] | undefined;
  readonly conditions?: readonly Condition[] | undefined;
}

/** A text layout may have cut the leading parts of a name to their initials. */
function loggerTest(names: readonly string[]): Test {
  if (names.some((name) => /^(root)?$/i.test(name))) return ({ kind }) => kind !== 'unparsed';
  const anyOf = (source: (name: string) => string): RegExp =>
    new RegExp(`^(?:${names.map(source).join('|')})(?:$|[.:$])`);
  const exact = anyOf(escapeRegex);
  const abbreviated = anyOf((name) =>
    name
      .split('.')
      .map((part) => `(?:${escapeRegex(part)}|${escapeRegex(part.slice(0, 1))}(?=\\.))`)
      .join('\\.'),
  );
  return ({ logger, kind }) => logger !== undefined && (kind === 'text' ? abbreviated : exact).test(logger);
}

/** Finds a text as it is or as a regular expression, in any case unless it has a capital letter. */
function searchTest(search: string): Test {
  const flags = /\p{Lu}/u.test(search.replace(/\\./g, '')) ? 'm' : 'im';
  let regex = new RegExp(escapeRegex(search), flags);
  try {
    regex = new RegExp(`${new RegExp(search).source}|${regex.source}`, flags);
  } catch {
    // It is only a text, such as "items[0".
  }
  const isIn = (data: Data | undefined, key?: string): boolean => {
    if (data === undefined) return false;
    if (typeof data !== 'object' || data === null)
      return regex.test(String(data)) || (!!key && regex.test(`${key}=${data}`));
    if (Array.isArray(data)) return data.some((item: Data) => isIn(item, key));
    for (const name in data) if (isIn(data[name as never], name)) return true;
    return false;
  };
  return ({ kind, text, message, logger, fields, markers, ndc, error }) =>
    isIn(message) ||
    isIn(logger) ||
    isIn(fields) ||
    isIn(markers) ||
    isIn(ndc) ||
    isIn(error) ||
    (kind === 'text' && regex.test(text));
}

/** Keeps or drops whole entries, and counts those that it dropped only because it could not judge them. */
export class Selection {
  /** How many entries lacked what a criterion asks about, and the first file with one, by what they lacked. */
  readonly unjudged = new Map<'format' | 'level' | 'date', { count: number; origin: string }>();
  /** Whether a record's text alone shows that it is dropped. */
  readonly isUnwanted: ((text: string) => boolean) | undefined;
  readonly #criteria: Criteria;
  readonly #searches: readonly Test[];
  readonly #tests: readonly Test[];
  readonly #least: number;

  constructor(criteria: Criteria) {
    const { level = 'ALL', loggers, searches = [], conditions = [] } = criteria;
    this.#criteria = criteria;
    this.#least = SEVERITIES[level];
    this.#searches = searches.map(searchTest);
    this.#tests = [...(loggers ? [loggerTest(loggers)] : []), ...conditions.map(({ test }) => test)];
    const shortcuts = conditions.flatMap((condition) => condition.shortcuts ?? []);
    // Some writers escape ASCII characters, and then the text does not show what it holds.
    if (shortcuts.length > 0)
      this.isUnwanted = (text) => shortcuts.some((fails) => fails(text)) && !text.includes('\\u00');
  }

  keeps(entry: Entry): boolean {
    const { since, until } = this.#criteria;
    const { kind, level, order } = entry;
    if (level !== undefined && SEVERITIES[level] < this.#least) return false;
    const isTimed = since !== undefined || until !== undefined;
    if (entry.isDated && ((since !== undefined && order < since) || (until !== undefined && order > until)))
      return false;
    if (kind !== 'unparsed') for (const test of this.#tests) if (!test(entry)) return false;
    for (const test of this.#searches) if (!test(entry)) return false;
    const lacksLevel = level === undefined && this.#least > 0;
    const lacksDate = isTimed && !entry.isDated;
    if (kind === 'unparsed' && (lacksLevel || lacksDate || this.#tests.length > 0))
      return this.#cannotJudge('format', entry);
    return lacksLevel || lacksDate ? this.#cannotJudge(lacksLevel ? 'level' : 'date', entry) : true;
  }

  #cannotJudge(lack: 'format' | 'level' | 'date', { text, origin, kind }: Entry): false {
    if (kind === 'unparsed' && text.trim() === '') return false;
    const tally = this.unjudged.get(lack) ?? { count: 0, origin };
    tally.count += kind === 'unparsed' ? text.split('\n').length : 1;
    this.unjudged.set(lack, tally);
    return false;
  }
}
