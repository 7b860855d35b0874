import { Option, type OptionsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { readComponent } from '../option/read-component.ts';
import { isPlainObject } from '../option/read-options.ts';
import type { ComponentKind } from '../option/registry.ts';
import type { Site } from '../option/site.ts';
import { repeatsRepetition } from '../regex/regex.lazy.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { DEFAULT_LIMITS, REDACTED } from '../value/rules.ts';
import type { RedactSettings, Renderer } from '../value/settings.ts';

/** A data file has no other way to give flags. */
const INLINE_FLAGS = /^(?:\(\?(?<flags>[imsu]+)\))?(?<source>.*)$/s;

const ONE_VARIABLE = /^\$\{[^{}]*\}$/;

/** The messages do not quote a pattern that has variables, which may hold the very secret. */
function readPattern(site: Site): RegExp | undefined {
  const value = site.expanded();
  const { source, flags = '' } = (
    typeof value === 'string' ? INLINE_FLAGS.exec(value)!.groups : Object(value)
  ) as RegExp;
  if (typeof source !== 'string') return site.expected('a regular expression', site.value);
  const isExpanded = value !== site.value;
  // A lone variable may hold a pattern, or a secret with characters such as `+`. Both readings are hidden.
  const literal =
    isExpanded && ONE_VARIABLE.test(site.value as string)
      ? (value as string).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      : undefined;
  let pattern: RegExp;
  try {
    pattern = new RegExp(literal ? `${literal}|${source}` : source, `${flags.replace(/[gy]/g, '')}g`);
  } catch (error) {
    if (literal === undefined)
      return site.error(
        isExpanded
          ? `"${site.value as string}" does not give a valid regular expression`
          : describeFailure(error),
      );
    site.warn(
      `"${site.value as string}" does not give a valid regular expression, so only its exact text is hidden`,
    );
    return new RegExp(literal, 'g');
  }
  // The pattern still applies, since leaving it out would show what it hides.
  if (repeatsRepetition(source))
    site.warn(
      `"${String(site.value)}" repeats a repetition, as (a+)+ does, which can take hours on a short text; rewrite it with one repetition`,
    );
  return pattern;
}

const patternOption = new Option<RegExp | string, RegExp>(
  'Regular expressions. What one matches is hidden in every text, messages included. One may start with flags, as in (?i).',
  { type: 'string' },
  readPattern,
);

const redactOptions = {
  keys: option.list(option.string('More keys to hide. Like the built-in ones, they match the end of a key.')),
  paths: option.list(option.string('Dotted paths to hide, such as user.address or cards.*.number.')),
  patterns: option.list(patternOption),
  exempt: option.list(option.string('Whole keys to show although they end like a secret.')),
  scan: option
    .boolean(
      'Whether to hide the secrets that their syntax marks inside a text, such as the password of a URL.',
    )
    .default(true),
  replacement: option.string('What is printed in place of a secret.').default(REDACTED),
};

const redactObject = option.object(
  'What to hide besides the built-in keys, or false to hide nothing.',
  redactOptions,
);

function readRedact(site: Site): RedactSettings | false | undefined {
  if (isPlainObject(site.value)) return redactObject.read(site);
  if (Array.isArray(site.value)) {
    const names = redactOptions.keys.read(site) ?? [];
    const isPath = (name: string): boolean => /[.[*]/.test(name);
    return redactObject.read(
      site.with({ keys: names.filter((name) => !isPath(name)), paths: names.filter(isPath) }),
    );
  }
  return option.boolean('').read(site) === false ? false : undefined;
}

export type AnyClass = abstract new (...args: never[]) => unknown;

const rendererKind: ComponentKind<{ render: Renderer }, 'renderer', Renderer> = {
  name: 'renderer',
  methods: ['render'],
  adapt: (render) => (typeof render === 'function' ? { render } : undefined),
};

export type Renderers = Readonly<Record<string, Renderer | string>> | Iterable<readonly [AnyClass, Renderer]>;

const rendererObjects = new WeakMap<object, object[]>();

/** The objects behind the setting of `renderers`, which are started and stopped with their configuration. */
export const renderersIn = (setting: object | undefined): readonly object[] =>
  (setting && rendererObjects.get(setting)) ?? [];

function readRenderers(site: Site): Map<unknown, Renderer> | undefined {
  const { value } = site;
  const byName = isPlainObject(value);
  if (!byName && !Array.isArray(value) && !(value instanceof Map)) {
    return site.expected('renderers by class name, or pairs of a class and a function', value);
  }
  const entries = byName ? Object.entries(value) : ([...value] as unknown[]);
  const renderers = new Map<unknown, Renderer>();
  const objects: object[] = [];
  rendererObjects.set(renderers, objects);
  for (const entry of entries) {
    const [type, given] = Array.isArray(entry) ? (entry as unknown[]) : [];
    const renderer = readComponent(rendererKind, byName ? site.at(type as string) : site.with(given));
    if (!renderer) continue;
    objects.push(renderer);
    renderers.set(type, (instance) => renderer.render(instance));
  }
  return renderers;
}

const limitOptions = {
  depth: option
    .integer('How deep objects and causes are followed.', { min: 1, max: 500 })
    .default(DEFAULT_LIMITS.depth),
  items: option
    .integer('How many items of a list, or keys of an object, are printed.', { min: 2 })
    .default(DEFAULT_LIMITS.items),
  stringLength: option
    .integer('How many characters of a text are printed.', { min: 64 })
    .default(DEFAULT_LIMITS.stringLength),
  eventSize: option
    .size('About how many bytes the values of one event may take.')
    .default(DEFAULT_LIMITS.eventSize),
};

/** The top-level keys that say how logged values are printed. */
export const valueOptions = {
  redact: new Option<OptionsOf<typeof redactOptions> | readonly string[] | boolean, RedactSettings | false>(
    redactObject.doc,
    { anyOf: [redactObject.schema, { type: 'array', items: { type: 'string' } }, { type: 'boolean' }] },
    readRedact,
  ),
  renderers: new Option<Renderers, Map<unknown, Renderer>>(
    'What to log for the instances of a class and its subclasses.',
    { type: 'object', additionalProperties: { type: 'string' } },
    readRenderers,
  ),
  limits: option.object('Where large values are cut.', limitOptions),
};
