import { builtin } from '../host/builtin.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { locate, positionOf } from '../option/position.ts';
import type { Problem } from '../option/problem.ts';
import { isPlainObject } from '../option/read-options.ts';
import { Site } from '../option/site.ts';
import { variableExpander } from './expander.ts';
import type { Reading } from './source/reading.ts';
import type { Source } from './source/source.ts';
import { parseDocument } from './syntax/document.lazy.ts';

type Model = Record<string, unknown>;

const DOC = 'YAML or JSON files to start from, relative to this one. What this file says wins.';

const entryOption = option.object(DOC, {
  file: option.string('The path of the file.').required(),
  optional: option.boolean('Skips the file if it is missing.').default(false),
});

/** The `include` key. The reader of data files takes it out of the model, so one that is left stands in code. */
export const includeOption = option.list(
  new Option<never, never>(DOC, { anyOf: [{ type: 'string' }, entryOption.schema] }, (site) =>
    site.error('"include" works only in a YAML or JSON file; in code, import the other configuration'),
  ),
);

/** The keys whose entries are merged by name. Any other is replaced whole. */
const MERGED = ['variables', 'appenders', 'loggers', 'conversionRules'];

function merge(models: readonly Model[], nested: readonly string[] = []): Model {
  const merged: Model = Object.create(null) as Model;
  for (const model of models) {
    for (const [key, value] of Object.entries(model)) {
      const before = merged[key];
      const deep = nested.includes(key) && isPlainObject(before) && isPlainObject(value);
      merged[key] = deep ? merge([before, value]) : (value ?? before);
      const position = positionOf(model, key);
      if (position) locate(merged, position, key);
    }
    const position = positionOf(model);
    if (position) locate(merged, position);
  }
  return merged;
}

/** The model of a YAML or JSON file, laid over those of the files that it includes. */
export function withIncludes(data: unknown, source: Source, reading: Reading): Model {
  if (!isPlainObject(data))
    return source.refuse('a configuration must be an object, with keys such as "appenders"');
  if (!Object.hasOwn(data, 'include')) return data;
  const path = builtin('path');
  const problems: Problem[] = [];
  const root = Site.root(data, { problems });
  const list = root.with(data, { expand: variableExpander(root.at('variables')) }).at('include');
  const sites = Array.isArray(list.value) ? list.value.map((_, index) => list.at(index)) : [list];
  const included = sites.flatMap((site): Model[] => {
    const entry =
      site.value != null &&
      entryOption.read(isPlainObject(site.value) ? site : site.with({ file: site.value }));
    if (!entry) return [];
    const name = entry.file.trim().replaceAll('\\', '/');
    const file = path.isAbsolute(name) ? name : path.join(path.dirname(source.file), name);
    if (entry.optional && !reading.exists(file)) return [];
    reading.note(site.position!, `the include of "${name}" is replaced by what it holds now`);
    const read = (inner: Source): Model => {
      const document = parseDocument(inner);
      if (document.syntax !== 'data') return inner.refuse('an included file must be YAML or JSON');
      return withIncludes(document.data, inner, reading);
    };
    const model = reading.open(file, site.position, read);
    return model ? [model] : [];
  });
  for (const { message, file, line, column } of problems) reading.error({ file, line, column }, message);
  const merged = merge([...included, data], MERGED);
  delete merged.include;
  return merged;
}
