import { escapeVariables } from '@logback-ts/core/internal';
import { type Bean, type Draft, emptyDraft, type Placed, unlessEmpty } from '@logback-ts/core/internal/java';
import type { Log4j2Translator } from './translator.ts';
import type { Lookup } from './variables.ts';

/** A key of the thread context that chooses the route. */
interface Key {
  readonly source: string;
  fallback: string | undefined;
}

/** Stands for a key in the routes' pattern. No file holds this character. */
const HOLE = '\0';

/** The value that our appender makes of the keys, for an event that log4j would give this route key. */
function routeValue(pattern: string, key: string): string {
  const literal = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
  const parts = pattern.split(HOLE);
  const found =
    parts.length <= 4 && new RegExp(`^${parts.map(literal).join('(.*)')}$`, 's').exec(key.slice(0, 200));
  return found ? found.slice(1).join('-') : key;
}

function readRoutes(bean: Bean): Draft {
  const translator = bean.translator as Log4j2Translator;
  const { variables } = translator;
  const keys = new Map<string, Key>();
  const collect = ({ prefix, key, source, fallback }: Lookup): string | undefined => {
    if (/^(event|map|sd|marker)$/.test(prefix))
      bean.error(`routes are chosen by "ctx" lookups only, not by "${source}"`);
    if (prefix !== 'ctx') return undefined;
    keys.set(key, { source, fallback });
    return HOLE;
  };
  const pattern = variables.deferring(collect, () => bean.value('pattern')) ?? bean.needs('pattern') ?? '';
  const defaultOf = ({ source, fallback }: Key): string => fallback ?? escapeVariables(source);

  // A route whose key is the lookup itself is log4j's way to say "when the key is absent".
  const absent = ({ prefix, key }: Lookup): string | undefined =>
    prefix === 'ctx' && keys.has(key) ? defaultOf(keys.get(key)!) : undefined;
  const bind = ({ prefix, key, fallback }: Lookup): string | undefined => {
    const known = prefix === 'ctx' ? keys.get(key) : undefined;
    if (known && !hasKeyedRoutes) known.fallback ??= fallback;
    return known && `\${${key}}`;
  };
  const hasKeyedRoutes = bean.element.children.some(({ attributes }) =>
    attributes.some(({ name }) => name === 'key'),
  );
  const template = (nested: Bean): Placed<Draft> | undefined => {
    nested.take('name');
    return translator.describeNested(nested);
  };

  const routes = emptyDraft();
  let others: Draft = {};
  bean.each('Route', (route) => {
    const [key, ref] = [variables.deferring(absent, () => route.value('key')), route.get('ref')];
    const [sift] = variables.deferring(bind, () => route.each(() => true, template));
    const fallback = ref && translator.reference(ref);
    if (key !== undefined && keys.size > 0) routes[routeValue(pattern, key)] = fallback ?? sift;
    else if (key === undefined ? !unlessEmpty(others) : key === pattern)
      others = fallback ? { fallback } : { sift };
  });
  const discriminators = [...keys].map(([key, known]) => ({ key, defaultValue: defaultOf(known) }));
  const discriminator =
    discriminators.length > 1 ? discriminators : (discriminators[0] ?? { type: 'context-name' });
  return { discriminator, routes: unlessEmpty(routes), ...others };
}

function idleTime(bean: Bean): unknown {
  bean.take('checkInterval');
  const unit = bean.value('timeUnit')?.toLowerCase() ?? 'minutes';
  return bean.get('timeToLive')?.map((time) => `${time} ${unit}`);
}

/** A `Routing` appender as a sifting one. */
export function routing(bean: Bean): Draft {
  const [routes = bean.needs('Routes')] = bean.each('Routes', readRoutes);
  const [timeout = 0] = bean.each('IdlePurgePolicy', idleTime);
  return { type: 'sifting', ...routes, timeout, ...bean.translator.gate(bean) };
}
