import { type Data, SEVERITIES, unknownLevel, type Zone } from '@logback-ts/classic/internal';
import type { Entry } from '../reading/entry.ts';
import { parseObject } from '../reading/json-text.ts';
import { someAt } from '../reading/key-paths.ts';
import { levelOf } from '../reading/levels.ts';
import { lacksNumber, lacksValue, type Shortcut } from './shortcuts.ts';
import { readTime, TIME_EXAMPLES } from './times.ts';

export type Test = (entry: Entry) => boolean;

/** One `--where`. */
export interface Condition {
  readonly test: Test;
  /** Checks that spare parsing most of the records that fail the test. */
  readonly shortcuts?: readonly Shortcut[];
}

/** Each takes the sign of a comparison. `NaN` stands for values that cannot be compared. */
const OPERATORS: Readonly<Record<string, (sign: number) => boolean>> = {
  '=': (sign) => sign === 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
};

const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

/** Compares values with a wanted one: as numbers if it is one, and otherwise as text. */
function comparer(wanted: string, isEquality: boolean): (value: Data) => number {
  const number = NUMBER.test(wanted) ? Number(wanted) : undefined;
  return (value) => {
    if (typeof value === 'number' && number !== undefined) return value - number;
    if (typeof value === 'object' && value !== null) return NaN;
    const text = String(value);
    // An id such as 007 or 1e5 equals only itself.
    if (number === undefined || isEquality) return text === wanted ? 0 : text > wanted ? 1 : -1;
    if (INTEGER.test(text) && INTEGER.test(wanted)) return Number(BigInt(text) - BigInt(wanted));
    return NUMBER.test(text) ? Number(text) - number : NaN;
  };
}

function valueTest(key: string, matches: (value: Data) => boolean): Test {
  const [first = ''] = key.split('.');
  const own =
    first === 'msg'
      ? 'message'
      : (['logger', 'message', 'markers', 'ndc', 'error'] as const).find((name) => name === first);
  const rest = key.slice(first.length + 1);
  const quoted = `"${first}`;
  return (entry) => {
    if (someAt(entry.fields, key, matches) || (own && someAt(entry[own], rest, matches))) return true;
    // The key may be one of the format's own, such as `log.level` or `mdc.user`, which the reader has moved.
    const isMoved =
      entry.kind === 'json' &&
      (entry.isRequest || !Object.hasOwn(entry.fields, first)) &&
      entry.text.includes(quoted);
    return isMoved && someAt(parseObject(entry.text), key, matches);
  };
}

function comparison(key: string, operator: string, wanted: string, zone: Zone): Condition {
  const accepts = OPERATORS[operator]!;
  if (key === 'level') {
    const least = levelOf(wanted) ?? levelOf(Number(wanted || NaN));
    if (!least) throw new Error(unknownLevel(wanted));
    return { test: ({ level }) => level !== undefined && accepts(SEVERITIES[level] - SEVERITIES[least]) };
  }
  if (key === 'time') {
    const instant = readTime(wanted, zone);
    if (instant === undefined) throw new Error(`"${wanted}" is not a time such as ${TIME_EXAMPLES}`);
    return { test: ({ time }) => typeof time === 'number' && accepts(time - instant) };
  }
  const compare = comparer(wanted, operator === '=');
  const test = valueTest(key, (value) => accepts(compare(value)));
  const isNumber = NUMBER.test(wanted);
  const shortcuts = [
    operator === '=' ? lacksValue(key, wanted, isNumber) : undefined,
    isNumber ? lacksNumber(key, (value) => accepts(compare(value))) : undefined,
  ];
  return { test, shortcuts: shortcuts.filter((each) => each !== undefined) };
}

/** Reads a condition such as `order.total>=100`. Throws if it is none. */
export function readCondition(text: string, zone: Zone): Condition {
  const [, key, operator, value] = /^\s*([^=!<>]*[^=!<>\s])\s*(!=|[<>=]=?)\s*(.*)$/s.exec(text) ?? [];
  if (key === undefined || /^[=<>~]/.test(value!))
    throw new Error(
      `"${text}" is not KEY=VALUE, or that with !=, >, >=, < or <=; put it in quotes if it has < or >`,
    );
  const wanted = /^(["']).*\1$/s.test(value!) ? value!.slice(1, -1) : value!;
  if (operator !== '!=') return comparison(key, operator === '==' ? '=' : operator!, wanted, zone);
  const { test } = comparison(key, '=', wanted, zone);
  return { test: (entry) => entry.kind !== 'unparsed' && !test(entry) };
}
