import { describeFailure } from '../text/describe-failure.ts';
import { suggest } from '../text/suggest.ts';
import { isPlainObject, markChecked, readOptions } from './read-options.ts';
import {
  type ComponentClass,
  type ComponentKind,
  COMPONENTS,
  componentTypes,
  findComponent,
  fits,
} from './registry.ts';
import { MAX_NESTING, type Site } from './site.ts';

const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

/**
 * The component at a site: an instance as it is, or a description validated and constructed, but not started.
 * A bare text is a description with only a type. `presets` are options that the description need not repeat.
 */
export function readComponent<T extends object>(
  kind: ComponentKind<T>,
  site: Site,
  presets?: object,
): T | undefined {
  const { value } = site;
  if (fits(kind, value)) return value as T;
  const adapted = kind.adapt?.(value);
  if (adapted) return adapted;
  if (site.depth > MAX_NESTING)
    return site.error(`the configuration nests deeper than ${MAX_NESTING} levels`);
  if (typeof value === 'string') return readComponent(kind, site.with({ type: value }), presets);
  if (!isPlainObject(value)) return site.expected(`${withArticle(kind.name)} or its description`, value);

  const table = COMPONENTS.at(site) ?? {};
  const given = site.at('type').expanded() ?? kind.defaultType;
  if (typeof given !== 'string') {
    return site.error(
      `${withArticle(kind.name)} needs a "type": one of ${componentTypes(table, kind).join(', ')}`,
    );
  }
  const type = given.trim();
  let Class: ComponentClass | undefined;
  try {
    Class = findComponent(table, kind, type);
  } catch (error) {
    return site
      .at('type')
      .error(`the code of the type "${type}" could not be loaded: ${describeFailure(error)}`);
  }
  if (!Class) {
    const known = componentTypes(table, kind);
    // A Java class or plugin has capitals, and its author has no use for a list of our types.
    const list = /[A-Z]/.test(type) || known.length === 0 ? '' : `; use one of ${known.join(', ')}`;
    const hint =
      suggest(type, known) ||
      `${list}; to add your own, call registerComponent("${type}", Class) or list its module under "logback-ts": { "plugins": [...] } in package.json`;
    return site.at('type').error(`unknown ${kind.name} type "${type}"${hint}`);
  }

  const what = withArticle(`${type} ${kind.name.replace('Policy', ' policy')}`);
  const read = readOptions(Class, site, what, ['type']);
  const settings = { ...presets, ...read.settings };
  try {
    if (!read.complete || Class.validate?.(settings as never, site) === false) return undefined;
    return new Class(markChecked(settings) as never) as T;
  } catch (error) {
    return site.error(`${what} could not be made: ${describeFailure(error)}`);
  }
}
