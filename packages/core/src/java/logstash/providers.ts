// The providers of logstash-logback-encoder that any event has, as those of our `composite-json` encoder.
import { normalName } from '../../config/syntax/element.ts';
import { isPlainObject } from '../../option/read-options.ts';
import { suggest } from '../../text/suggest.ts';
import type { Bean } from '../bean.ts';
import { ignoreRest } from '../hiding.ts';
import type { LogbackTranslator } from '../logback/logback-translator.ts';
import { type Draft, Placed, unlessEmpty } from '../placed.ts';
import { simpleName } from '../translator.ts';
import { masksOf } from './masking.ts';

/** What each provider's element becomes, by its name. */
export type Providers = Readonly<Record<string, (bean: Bean) => Draft[]>>;

/** A key of the line; false if the file leaves it out. */
export type FieldName = string | false;

/** The name that a property gives to a key. */
export function fieldName<T extends string | undefined>(
  bean: Bean,
  fallback: T,
  ...names: string[]
): FieldName | T {
  const name = bean.value(bean.get(...(names.length > 0 ? names : ['fieldName'])));
  return name === '[ignore]' ? false : (name ?? fallback);
}

/** A provider of one member, whose value comes from a pattern. */
export const member = (name: FieldName, pattern: string, omitEmpty?: true): Draft[] =>
  name === false ? [] : [{ pattern: { [name]: pattern }, omitEmpty }];

/** Puts providers under a key, if there is one. */
export const under = (name: FieldName | undefined, providers: Draft[]): Draft[] =>
  name === false
    ? []
    : providers.map((provider) =>
        name === undefined ? provider : { ...provider, path: [name, ...((provider.path ?? []) as string[])] },
      );

/** The JSON object in a text. */
export function jsonObject(bean: Bean, name: string): Placed<Draft> | undefined {
  const text = bean.get(name);
  if (!text) return undefined;
  // Variables inside the JSON's string values can stay; others must be filled in first.
  for (const json of [() => text.value, () => bean.value(text)!]) {
    try {
      const source = json();
      const data: unknown = JSON.parse(source);
      const keyHasVariable = source === text.value && /\$\{[^"]*"\s*:/.test(source);
      if (isPlainObject(data) && !keyHasVariable) return text.map(() => data);
    } catch {
      // The other form may parse.
    }
  }
  return bean.error(`"${name}" must be a JSON object, not ${text.value}`, text);
}

const ISO = "yyyy-MM-dd'T'HH:mm:ss.SSS";
const DATE_FORMATS: Readonly<Record<string, string>> = {
  '[ISO_OFFSET_DATE_TIME]': `${ISO}XXX`,
  '[ISO_ZONED_DATE_TIME]': `${ISO}XXX'['VV']'`,
  '[ISO_DATE_TIME]': `${ISO}XXX'['VV']'`,
  '[ISO_LOCAL_DATE_TIME]': ISO,
  '[ISO_INSTANT]': `${ISO}XXX`,
};

/** The pattern for a timestamp. Without a zone the time is local. */
export function timestampPattern(format = '[ISO_OFFSET_DATE_TIME]', zone?: string): string {
  if (format === '[UNIX_TIMESTAMP_AS_NUMBER]') return '#asLong{%epoch}';
  if (format === '[UNIX_TIMESTAMP_AS_STRING]') return '%epoch';
  const where = format === '[ISO_INSTANT]' ? ', UTC' : zone && zone !== '[DEFAULT]' ? `, ${zone}` : '';
  return `%d{"${Object.hasOwn(DATE_FORMATS, format) ? DATE_FORMATS[format] : format}"${where}}`;
}

export function version(bean: Bean, name: FieldName, asInteger: string): Draft[] {
  const [text = '1', isNumber] = [bean.value('version'), bean.flag(asInteger)];
  return name === false ? [] : [{ constants: { [name]: isNumber ? Number(text) : text } }];
}

export function customFields(bean: Bean): Draft[] {
  const constants = jsonObject(bean, 'customFields');
  return constants ? [{ constants }] : [];
}

/** The variables with `scope="context"`. */
export function contextProperties(bean: Bean): Draft[] {
  const constants = Object.fromEntries((bean.translator as LogbackTranslator).variables.contextProperties());
  return unlessEmpty(constants) ? [{ constants }] : [];
}

/** A table entry for a provider of one member. */
export const memberProvider =
  (name: string, pattern: string, omitEmpty?: true) =>
  (bean: Bean): Draft[] =>
    member(fieldName(bean, name), pattern, omitEmpty);

const COMMON: Providers = {
  timestamp: (bean) =>
    member(fieldName(bean, '@timestamp'), timestampPattern(bean.value('pattern'), bean.value('timeZone'))),
  version: (bean) => version(bean, fieldName(bean, '@version'), 'writeAsInteger'),
  pattern(bean) {
    const [pattern, omitEmpty] = [jsonObject(bean, 'pattern'), bean.flag('omitEmptyFields')];
    return pattern ? [{ pattern, omitEmpty }] : [];
  },
  globalCustomFields: customFields,
  context: (bean) => under(fieldName(bean, undefined), contextProperties(bean)),
  uuid(bean) {
    bean.take('ethernet');
    const kind = bean.choose('strategy', { random: 'RANDOM', time: 'TIME' })?.value ?? 'RANDOM';
    return member(fieldName(bean, 'uuid'), `%uuid{${kind}}`);
  },
};

/** Reads a provider, given by its element's name or as `<provider class>`. */
export function readProvider(bean: Bean, own: Providers): Draft[] {
  const table: Providers = {
    ...COMMON,
    ...own,
    nestedField: (nested) => under(fieldName(nested, 'nested'), providersOf(nested, own)),
  };
  const given = bean.translator.classOf(bean)?.value;
  const name = given?.startsWith('net.logstash.')
    ? simpleName(given)
        .replace(/^(LoggingEvent|AccessEvent|Logstash(?=Version))(Formatted)?|JsonProvider$/g, '')
        .replace(/^Nested$/, 'nestedField')
    : (given ?? bean.element.name);
  const key = Object.keys(table).find((known) => normalName(known) === normalName(name));
  if (key === undefined) {
    const hint = suggest(name, Object.keys(table));
    return bean.skip(`the provider "${name}" is not supported, so its keys are not written${hint}`) ?? [];
  }
  const providers = table[key]!(bean);
  ignoreRest(bean);
  return providers;
}

/** The providers under a bean's `<providers>`. */
export const providersOf = (bean: Bean, own: Providers): Draft[] =>
  bean
    .each('providers', (list) => {
      list.attribute('class');
      return list.each(
        () => true,
        (provider) => readProvider(provider, own),
      );
    })
    .flat(2);

/** The pattern of a `<prefix>` or a `<suffix>`. */
function affix(bean: Bean, name: string): string | undefined {
  const layout = bean.component(name, 'PatternLayout');
  if (layout && layout.value.type !== 'pattern') bean.error(`"${name}" must be a pattern layout`, layout);
  return (layout?.value.pattern as Placed<string> | undefined)?.value;
}

const SEPARATORS: Readonly<Record<string, string>> = { SYSTEM: '%n', UNIX: '%n', WINDOWS: '\\r\\n' };

/** A `composite-json` encoder with some providers, and the options that all of logstash's encoders have. */
export function compositeEncoder(bean: Bean, providers: Draft[]): Draft {
  const [prefix, suffix = '', given = 'UNIX'] = [
    affix(bean, 'prefix'),
    affix(bean, 'suffix'),
    bean.value('lineSeparator'),
  ];
  const end = suffix + (SEPARATORS[given.toUpperCase()] ?? given.replace(/[%\\()]/g, '\\$&'));
  const masks = unlessEmpty(masksOf(bean));
  const immediateFlush = bean.get('immediateFlush');
  bean.charset('charset', 'encoding');
  bean.attribute('charset');
  bean.take('findAndRegisterJacksonModules', 'minBufferSize');
  ignoreRest(bean);
  return {
    type: 'composite-json',
    providers: providers.map((provider) => new Placed(provider, bean.position)),
    masks,
    prefix,
    suffix: end === '%n' ? undefined : end,
    immediateFlush,
  };
}
