import { evaluateCondition } from '../../expression/standard-names.ts';
import type { Bean } from '../bean.ts';
import type { Placed } from '../placed.ts';
import { simpleName } from '../translator.ts';

type Lookup = (name: string) => string | undefined;

/** Whether an expression holds; nothing if it cannot be evaluated. */
export function isTrue(
  bean: Bean,
  expression: Placed<string> | undefined,
  lookup: Lookup,
): boolean | undefined {
  if (!expression) return bean.needs('expression');
  const text = bean.translator.variables.peek(expression);
  try {
    return evaluateCondition(text, lookup);
  } catch (error) {
    return bean.error(`the condition ${text} cannot be decided: ${(error as Error).message}`, expression);
  }
}

const withKey =
  (test: (value: string | undefined, bean: Bean) => boolean) =>
  (bean: Bean, lookup: Lookup): boolean | undefined => {
    const key = bean.value('key');
    return key === undefined ? bean.needs('key') : test(lookup(key), bean);
  };

const CONDITIONS: Readonly<Record<string, (bean: Bean, lookup: Lookup) => boolean | undefined>> = {
  PropertyEqualityCondition: withKey((value, bean) => (bean.value('value') ?? '') === value),
  IsPropertyDefinedCondition: withKey((value) => value !== undefined),
  IsPropertyNullCondition: withKey((value) => value === undefined),
  ExpressionPropertyCondition: (bean, lookup) => isTrue(bean, bean.get('expression'), lookup),
};

/** Whether a `<condition>` holds; nothing if it cannot be evaluated. */
export function decideCondition(bean: Bean, lookup: Lookup): boolean | undefined {
  const name = bean.value(bean.attribute('class')) ?? '';
  if (Object.hasOwn(CONDITIONS, simpleName(name))) return CONDITIONS[simpleName(name)]!(bean, lookup);
  return (
    bean.skip() ?? bean.error(`unknown condition "${name}"; use one of ${Object.keys(CONDITIONS).join(', ')}`)
  );
}
