import { CONTEXT } from '../context/context.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { suggest } from '../text/suggest.ts';
import { outsideVariables } from './outside-variables.ts';
import { escapeVariables, expandVariables, newBudget } from './variables.ts';

/** Fills in texts from the `variables` at a site, and from outside. A failure is an error where the text stands. */
export function variableExpander(site: Site): (text: string, at: Site) => string {
  const own = option.map(option.string('')).read(site.with(site.value ?? {}, { problems: [] })) ?? {};
  const outside = outsideVariables(CONTEXT.at(site)?.startTime);
  const budget = newBudget();
  return (text, at) => {
    if (!text.includes('${')) return text;
    const within = at.path === `${site.path}.${at.key}` ? at.key : undefined;
    try {
      return expandVariables(text, {
        lookup(name) {
          const { bound } = at.scope;
          if (bound && Object.hasOwn(bound, name)) return escapeVariables(bound[name]!);
          return Object.hasOwn(own, name) ? own[name] : outside(name);
        },
        outside,
        within,
        // Texts with bound variables are expanded again and again while the program runs.
        budget: at.scope.bound ? undefined : budget,
        missing(name, source) {
          // It is reported where the variable is used, since a sifting appender may define it there.
          if (within !== undefined) return source;
          const hint =
            suggest(name, Object.keys(own)) || `; set it, or give a default as in \${${name}:-value}`;
          at.error(`the variable "${name}" is not defined${hint}`);
          return source;
        },
      });
    } catch (error) {
      return at.error(describeFailure(error)) ?? text;
    }
  };
}
