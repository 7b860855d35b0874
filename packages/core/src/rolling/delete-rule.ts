import type { BigIntStats } from 'node:fs';
import { pathOption } from '../file/file-output.ts';
import { builtin } from '../host/builtin.ts';
import { ifPresent, namesIn, statOf } from '../host/disk.ts';
import { type Declarations, Option, type SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { MAX_NESTING, type Site } from '../option/site.ts';
import { describeFailure } from '../text/describe-failure.ts';

/** A test of a file. Several keys must all hold, and are tried in this order. */
export type DeleteCondition<Quantity = number | string> = {
  readonly glob?: string;
  readonly regex?: string;
  readonly age?: Quantity;
  readonly all?: readonly DeleteCondition<Quantity>[];
  readonly any?: readonly DeleteCondition<Quantity>[];
  readonly not?: DeleteCondition<Quantity>;
  readonly accumulatedSize?: Quantity;
  readonly accumulatedCount?: number;
};

/** A file that a rule has found. Its name is its path from the rule's folder. */
interface Candidate {
  readonly path: string;
  readonly name: string;
  readonly stats: BigIntStats;
}

function globSource(glob: string): string {
  let depth = 0;
  return glob.replace(/\\.|\*\*|\[!?[^\]]+\]|[^\w/]/gs, (text) => {
    if (text === '**') return '.*';
    if (text === '*' || text === '?') return text === '*' ? '[^/]*' : '[^/]';
    if (text === '{') return (depth++, '(?:');
    if (text === '}' && depth > 0) return (depth--, ')');
    if (text === ',' && depth > 0) return '|';
    if (text.length > 2) return text.replace(/^\[!/, '[^');
    return text.at(-1)!.replace(/\W/, '\\$&');
  });
}

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 's');

const nameOption = (doc: string, toSource: (text: string) => string): Option<string, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const text = option.string(doc).read(site);
    try {
      whole(toSource(text ?? ''));
      return text;
    } catch (error) {
      return site.error(`"${site.key}" is not valid: ${describeFailure(error)}`);
    }
  });

/** A condition with any mistake is refused whole, since leaving out a part of it would delete more. */
function strictly<T>(site: Site, read: (site: Site) => T | undefined): T | undefined {
  const { problems } = site.scope;
  const before = problems.length;
  const value = read(site);
  return problems.slice(before).some(({ severity }) => severity === 'error') ? undefined : value;
}

function readCondition(site: Site): DeleteCondition<number> | undefined {
  if (site.depth > MAX_NESTING) return site.error(`the conditions nest deeper than ${MAX_NESTING} levels`);
  const condition = option.object('', conditionOptions).read(site) as DeleteCondition<number> | undefined;
  const parts = Object.values(condition ?? {}).flat();
  return condition && parts.length === 0
    ? site.error('a condition is empty; give it "glob", for example')
    : condition;
}

const inner = (doc: string): Option => new Option(doc, { type: 'object' }, readCondition);

const conditionOptions: Declarations = {
  glob: nameOption('The path from basePath, with *, **, ?, [a-z] and {a,b}.', globSource),
  regex: nameOption('A regular expression for the whole path from basePath.', (text) => text),
  age: option.duration('The least time since the file was modified.'),
  all: option.list(inner('Conditions that must all hold.')),
  any: option.list(inner('Conditions of which one must hold.')),
  not: inner('A condition that must not hold.'),
  accumulatedSize: option.size('Holds once the files that got this far, newest first, exceed this size.'),
  accumulatedCount: option.integer('Holds once more than this many files got this far, newest first.'),
};

const ruleOptions = {
  basePath: pathOption('The folder to look in.').required(),
  maxDepth: option.integer('How many levels to look through. One is the folder itself.').default(1),
  followLinks: option.boolean('Follows symbolic links.').default(false),
  testMode: option.boolean('Only reports what it would delete, as INFO statuses.').default(false),
  conditions: option
    .list(
      new Option<DeleteCondition, DeleteCondition<number>>(
        'What must all hold for a file to be deleted, tried in order.',
        { options: conditionOptions },
        readCondition,
      ),
    )
    .required(),
};

export type DeleteRule = SettingsOf<typeof ruleOptions>;

const rule = option.object(
  'Rules that delete files after a roll, whether or not the pattern names them.',
  ruleOptions,
);

export const deleteOption = option.list(
  new Option<NonNullable<typeof rule.input>, DeleteRule>(rule.doc, rule.schema, (site) =>
    strictly(site, () => {
      const settings = rule.read(site);
      if (settings?.conditions.length === 0) site.error('a delete rule needs at least one valid condition');
      return settings;
    }),
  ),
);

type Test = (file: Candidate) => boolean;

/** A test for one pass over the files, with its own running totals. */
function compile(condition: DeleteCondition<number>, now: number): Test {
  const { glob, regex, age, all = [], any, not, accumulatedSize, accumulatedCount } = condition;
  const tests: Test[] = [];
  let size = 0;
  let count = 0;
  for (const source of [glob === undefined ? undefined : globSource(glob), regex]) {
    const expression = source === undefined ? undefined : whole(source);
    if (expression) tests.push(({ name }) => expression.test(name));
  }
  if (age !== undefined) tests.push(({ stats }) => now - Number(stats.mtimeMs) >= age);
  tests.push(...all.map((each) => compile(each, now)));
  const alternatives = any?.map((each) => compile(each, now));
  if (alternatives) tests.push((file) => alternatives.some((test) => test(file)));
  const opposite = not && compile(not, now);
  if (opposite) tests.push((file) => !opposite(file));
  if (accumulatedSize !== undefined)
    tests.push(({ stats }) => (size += Number(stats.size)) > accumulatedSize);
  if (accumulatedCount !== undefined) tests.push(() => ++count > accumulatedCount);
  return (file) => tests.every((test) => test(file));
}

function filesUnder(folder: string, prefix: string, depth: number, follow: boolean): Candidate[] {
  if (depth < 1) return [];
  // Dot files are passed over: the lock and half-made archives are among them.
  return namesIn(folder).flatMap((entry) => {
    if (entry.startsWith('.')) return [];
    const path = builtin('path').join(folder, entry);
    const name = prefix + entry;
    const stats = follow ? statOf(path) : ifPresent(() => builtin('fs').lstatSync(path, { bigint: true }));
    if (stats?.isDirectory()) return filesUnder(path, `${name}/`, depth - 1, follow);
    return stats?.isFile() ? { path, name, stats } : [];
  });
}

/** The files that a rule condemns. Its `basePath` is absolute. */
export function matchesOf(
  { basePath, maxDepth, followLinks, conditions }: DeleteRule,
  now: number,
): Candidate[] {
  return filesUnder(basePath, '', Math.min(maxDepth, MAX_NESTING), followLinks)
    .sort((a, b) => Number(b.stats.mtimeNs - a.stats.mtimeNs) || (a.name < b.name ? 1 : -1))
    .filter(compile({ all: conditions }, now));
}
