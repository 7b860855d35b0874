import { type Context, CONTEXT, scopeOf } from '../context/context.ts';
import { Option } from '../option/declaration.ts';
import { Site } from '../option/site.ts';
import { suggest } from '../text/suggest.ts';

/** The name of a level at a site, in upper case. Another logger's name for it, such as `warning`, becomes ours. */
export function canonicalLevel(site: Site): string {
  const value = site.expanded();
  const given = typeof value === 'string' ? value.trim().toUpperCase() : '';
  return CONTEXT.at(site)?.domain.thresholdAliases?.[given] ?? given;
}

/** The severity that the name at a site stands for, in the context's own terms. */
function readThreshold(site: Site): number | undefined {
  const value = site.expanded();
  const { thresholds } = CONTEXT.at(site)?.domain ?? {};
  if (!thresholds) return site.error(`"${site.key}" has no meaning here, since these events have no level`);
  const name = canonicalLevel(site);
  if (Object.hasOwn(thresholds, name)) return thresholds[name];
  const names = Object.keys(thresholds);
  return site.expected(`one of ${names.join(', ')}`, value, suggest(name, names));
}

/** An option that names a level. The component turns the name into a severity with `severityOf` when it starts. */
export const thresholdOption = (doc: string): Option<string, string> =>
  new Option(doc, { level: true }, (site) =>
    !CONTEXT.at(site) || readThreshold(site) !== undefined ? String(site.expanded()) : undefined,
  );

/** The severity for the setting of a `thresholdOption`. Throws if the context knows no such level. */
export function severityOf(context: Context, level: string): number {
  const site = Site.root({ level }, scopeOf(context));
  const severity = readThreshold(site.at('level'));
  if (severity === undefined) throw new Error(site.scope.problems[0]?.message);
  return severity;
}
