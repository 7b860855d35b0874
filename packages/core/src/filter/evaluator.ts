import type { Evaluator, Evaluators } from '../contract/evaluator.ts';
import type { AnyEvent, LogEvent } from '../contract/log-event.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { type ComponentKind, COMPONENTS, type Description, findComponent } from '../option/registry.ts';
import { suggest } from '../text/suggest.ts';
import { Matching } from './matching.ts';

export type EvaluatorFunction = (event: AnyEvent) => boolean;

export const evaluatorKind: ComponentKind<Evaluator<AnyEvent>, 'evaluator', EvaluatorFunction> = {
  name: 'evaluator',
  methods: ['evaluate'],
  defaultType: 'expression',
  adapt: (evaluate) => (typeof evaluate === 'function' ? { evaluate } : undefined),
};

/** The base of the built-in evaluators. */
export abstract class EvaluatorBase<E extends LogEvent = LogEvent>
  extends Matching<E>
  implements Evaluator<E>
{
  static {
    recognizeCopies(this, 'EvaluatorBase');
  }

  evaluate(event: E): boolean {
    return this.matches(event) === true;
  }

  /** Like `evaluate`, but with no answer where there is none, as for `isInfoEnabled`. @internal */
  judge(event: E): boolean | undefined {
    return this.matches(event);
  }
}

export type Setting = Evaluator<never> | Description<'evaluator'>;

/** An option that holds an evaluator. A text that names no type is an expression. Pass the setting to `use`. */
export function evaluatorOption(doc: string): Option<string | EvaluatorFunction | Setting, Setting> {
  const component = option.component(doc, evaluatorKind);
  return new Option(doc, { anyOf: [{ type: 'string' }, component.schema] }, (site) => {
    const { value } = site;
    if (typeof value !== 'string') return component.read(site);
    const type = String(site.with(value, { problems: [] }).expanded()).trim();
    // Without a context the types are not known, but a lone word with a hyphen is no expression.
    const isType =
      /^[a-z]+(-[a-z]+)+$/.test(type) || findComponent(COMPONENTS.at(site) ?? {}, evaluatorKind, type);
    return component.read(isType ? site : site.with({ expression: value }));
  });
}

const named = option.map(evaluatorOption('Evaluators by name, for %caller{1, NAME} and %ex{full, NAME}.'));

/** The top-level key `evaluators`. */
export const evaluatorsOption = new Option<NonNullable<typeof named.input>, Evaluators>(
  named.doc,
  named.schema,
  (site) => new Map(Object.entries(named.read(site) ?? {})) as Evaluators,
);

/** Whether any of the named evaluators says yes; nothing if none is named. One that throws says no. */
export function anyEvaluator<E>(
  table: Evaluators,
  names: readonly string[],
  problem: (message: string) => void,
): ((event: E) => boolean) | undefined {
  const found = names.flatMap((name) => {
    if (!table.has(name)) problem(`no evaluator is named "${name}"${suggest(name, table.keys())}`);
    return table.has(name) ? [name] : [];
  });
  if (found.length === 0) return undefined;
  return (event) =>
    found.some((name) => {
      try {
        return table.get(name)!.evaluate(event as never);
      } catch (error) {
        const { context } = event as Partial<Pick<EvaluatorBase, 'context'>>;
        context?.status.add('ERROR', `evaluator "${name}"`, 'threw, which counts as false', error);
        return false;
      }
    });
}
