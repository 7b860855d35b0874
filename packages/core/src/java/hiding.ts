// Guarantee: an option of a Java file that hides, drops or protects data is obeyed or is an error, never only a warning.
import type { Bean } from './bean.ts';
import { type Draft, type Placed, unlessEmpty } from './placed.ts';

const HIDES =
  /mask|redact|exclu|filter|convert|decorat|customi[sz]|encrypt|hide|omit|sanit|obfusc|(allow|deny|white|black)list/i;
/** Our formats never write where a call was made, so a switch for that hides nothing. */
const SWITCHES_ON = /^(include|with|capture)(?!Caller|Location|Origin|Source)/i;

/** Reports the options that nothing has read: as an error if the name suggests that it hides data, or else as a warning. */
export function ignoreRest(bean: Bean): void {
  const { variables } = bean.translator;
  for (const element of bean.rest()) {
    const { name, attributes } = element;
    const value = bean.all(name).map((text) => variables.peek(text).trim().toLowerCase());
    const isOff = SWITCHES_ON.test(name) && value.some((text) => text !== 'true');
    if (isOff || HIDES.test([name, ...attributes.map(({ text }) => text)].join()))
      bean.refuse(`"${name}"`, element);
    else bean.warn(`"${name}" is not supported, and is ignored`, element);
  }
}

/** The selection that keeps no key. */
export const NO_KEYS: Draft = { exclude: '*' };

/** The items of properties that may be repeated, and may each hold a list with commas. */
export const listed = (bean: Bean, ...names: string[]): Placed<string>[] | undefined =>
  unlessEmpty(
    bean.all(...names).flatMap((list) => {
      const items = bean.value(list)!.split(',');
      return items.filter((item) => item.trim() !== '').map((item) => list.map(() => item.trim()));
    }),
  );

/** The selection of keys that lists with commas give, if they give one. */
export const keySelection = (bean: Bean, include: string[], exclude: string[] = []): Draft | undefined =>
  unlessEmpty({ include: listed(bean, ...include), exclude: listed(bean, ...exclude) });

/** The keys of a selection for a regular expression, if that is only a choice of names with `.*` in them. */
export function keysMatching(regex: string): string[] | undefined {
  const keys = regex
    .replace(/^\^|\$$/g, '')
    .replace(/^\((.*)\)$/, '$1')
    .split('|');
  if (!keys.every((key) => /^(?:[\w:-]|\\\.|\.\*)+$/.test(key))) return undefined;
  return keys.map((key) => key.replace(/\\\.|\.\*/g, (part) => part[1]!));
}

/** `NO_KEYS` if one of some boolean properties is false. */
export const noKeysUnless = (bean: Bean, ...names: string[]): Draft | undefined =>
  names.map((name) => bean.flag(name)).includes(false) ? NO_KEYS : undefined;

/** Keeps parts of events from the appender that is being read, by an `omitting` appender around it. */
export function withhold(bean: Bean, parts: { mdc?: Draft; fields?: Draft; error?: boolean }): void {
  const options = unlessEmpty({ ...parts, error: parts.error === false ? false : undefined });
  if (options) bean.translator.current.wrappers.push({ type: 'omitting', ...options });
}
