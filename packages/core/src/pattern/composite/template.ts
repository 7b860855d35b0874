import type { Context } from '../../context/context.ts';
import { isPlainObject } from '../../option/read-options.ts';
import type { Data } from '../../value/data.ts';
import { toData } from '../../value/render.ts';

/** Gives a part of a JSON line, or nothing if the part is left out. */
export type Read<E> = (event: E) => Data | undefined;

function parsed(text: string, context: Context): Data | undefined {
  try {
    // The keys inside the text are new to redaction, and its depth has had no limit.
    return toData(JSON.parse(text), context.values);
  } catch {
    return undefined;
  }
}

/** What `#name{pattern}` makes of the pattern's text. The names are logstash-logback-encoder's. */
const OPERATIONS: Readonly<Record<string, (text: string, context: Context) => Data>> = {
  asLong: (text) => (/^[+-]?\d+$/.test(text) ? Number(text) : null),
  asDouble: (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : null),
  asBoolean: (text) => (text === '' ? null : /^(true|1|yes|y)$/i.test(text)),
  asNullIfEmpty: (text) => text || null,
  nullNA: (text) => (text === '-' ? null : text),
  asJson: (text, context) => parsed(text, context) ?? null,
  tryJson: (text, context) => parsed(text, context) ?? text,
};

const isEmpty = (data: Data): boolean =>
  data === null || data === '' || (typeof data === 'object' && Object.values(data).every(isEmpty));

/** What compiling a template needs. */
export interface TemplateOptions<E> {
  readonly context: Context;
  readonly omitEmpty: boolean;
  compile(pattern: string): (event: E) => string;
  problem(message: string): void;
}

/** Compiles JSON data in which every string is a pattern. */
export function compileTemplate<E>(template: unknown, options: TemplateOptions<E>): Read<E> {
  const read = compileValue(template, options);
  if (!options.omitEmpty) return read;
  return (event) => {
    const data = read(event);
    return isEmpty(data) ? undefined : data;
  };
}

function compileValue<E>(template: unknown, options: TemplateOptions<E>): (event: E) => Data {
  if (Array.isArray(template)) {
    const items = template.map((item) => compileTemplate(item, options));
    return (event) => items.map((read) => read(event)).filter((item) => item !== undefined);
  }
  if (isPlainObject(template)) {
    const members = Object.entries(template).map(
      ([key, value]) => [key, compileTemplate(value, options)] as const,
    );
    return (event) =>
      Object.fromEntries(
        members.map(([key, read]) => [key, read(event)]).filter(([, value]) => value !== undefined),
      ) as Data;
  }
  if (typeof template !== 'string') return () => (template ?? null) as Data;
  const [, name, pattern = ''] = /^#(\w+)\{(.*)\}$/s.exec(template) ?? [];
  if (name === undefined) return options.compile(template.replace(/^\\#/, '#'));
  if (!Object.hasOwn(OPERATIONS, name)) {
    options.problem(`unknown operation "#${name}"; use one of ${Object.keys(OPERATIONS).join(', ')}`);
    return () => null;
  }
  const [format, operate] = [options.compile(pattern), OPERATIONS[name]!];
  return (event) => operate(format(event), options.context);
}
