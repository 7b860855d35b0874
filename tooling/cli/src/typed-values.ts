import { classicComponents, configurationOptions, isPlainObject } from '@logback-ts/classic/internal';

interface Declared {
  readonly options?: Readonly<Record<string, { readonly schema: Readonly<Record<string, unknown>> }>>;
}

/** The keys under which stand names and texts of the user's, and no options. */
const FREE = [
  'variables',
  'fields',
  'entries',
  'thresholds',
  'rename',
  'headers',
  'pattern',
  'constants',
  'labels',
  'metadata',
];

/** The names of the options, of any built-in component, that take a boolean or a number. */
function typedOptions(): Set<string> {
  const names = new Set<string>();
  const seen = new Set<unknown>();
  const visit = (schema: unknown): void => {
    if (!schema || seen.size === seen.add(schema).size) return;
    const { options } = schema as Declared;
    for (const [name, option] of Object.entries(options ?? {})) {
      if (/boolean|integer|number/.test(String(option.schema.type))) names.add(name);
      visit(option.schema);
    }
    if (!options && typeof schema === 'object') Object.values(schema).forEach(visit);
  };
  visit([classicComponents, { options: configurationOptions }]);
  return names;
}

/** A model in which the `"true"` and `"30"` of a Java file are a boolean and a number, as the JSON Schema wants. */
export function withTypes(model: unknown): unknown {
  const typed = typedOptions();
  const convert = (value: unknown, key: string): unknown => {
    if (FREE.includes(key)) return value;
    if (Array.isArray(value)) return value.map((item) => convert(item, ''));
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, convert(entry, name)]));
    if (typeof value !== 'string' || !typed.has(key)) return value;
    if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
    return /^\d/.test(value) && String(Number(value)) === value ? Number(value) : value;
  };
  return convert(model, '');
}
