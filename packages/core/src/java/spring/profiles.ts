import { type Element, isNamed } from '../../config/syntax/element.ts';
import { environment } from '../../host/builtin.ts';
import { MAX_NESTING } from '../../option/site.ts';
import type { Translator } from '../translator.ts';
import { springVariable } from './environment.ts';

const split = (list: string): string[] => list.split(',').flatMap((item) => item.trim() || []);

function activeProfiles(): string[] {
  const named = (key: string): string[] => split(environment(springVariable(`spring.profiles.${key}`)) ?? '');
  const candidates = [[...named('active'), ...named('include')], named('default')];
  return candidates.find((profiles) => profiles.length > 0) ?? ['default'];
}

/** Whether an expression such as `prod & !(eu | us)` is true. Throws if it is malformed. */
function matches(expression: string, active: readonly string[]): boolean {
  const tokens = expression.match(/[()&|!]|[^()&|!\s][^()&|!]*/g) ?? [];

  function operand(depth: number): boolean {
    if (depth > MAX_NESTING) throw new Error(`it nests deeper than ${MAX_NESTING} levels`);
    const token = tokens.shift();
    if (token === undefined || '&|)'.includes(token)) throw new Error('a profile name is missing');
    if (token === '!') return !operand(depth + 1);
    if (token !== '(') return active.includes(token.trim());
    const result = chain(depth + 1);
    if (tokens.shift() !== ')') throw new Error('"(" has no closing ")"');
    return result;
  }

  function chain(depth: number): boolean {
    const results = [operand(depth)];
    const operator = tokens[0];
    while (tokens[0] === '&' || tokens[0] === '|') {
      if (tokens[0] !== operator) throw new Error('"&" and "|" need parentheses between them');
      // Spring reads a doubled operator as a single one.
      while (tokens[0] === operator) tokens.shift();
      results.push(operand(depth));
    }
    return operator === '&' ? results.every(Boolean) : results.some(Boolean);
  }

  const result = chain(0);
  if (tokens.length > 0) throw new Error(`"${tokens[0]}" is unexpected`);
  return result;
}

/** Whether the content of a `springProfile` element applies. `parent` is the element that holds it. */
export function profileApplies(translator: Translator, profile: Element, parent: Element): boolean {
  return translator.read({ ...profile, children: [] }, (bean) => {
    const name = bean.value(bean.attribute('name')) ?? '';
    const active = activeProfiles();
    let applies = false;
    try {
      applies = split(name).some((expression) => matches(expression, active));
    } catch (error) {
      bean.error(`the profile expression "${name}" is not valid: ${(error as Error).message}`);
    }
    const verdict = `the profile "${name}" is ${applies ? '' : 'not '}active`;
    translator.reading.note(
      profile.position,
      `${verdict} now, so its content is ${applies ? 'kept' : 'left out'}`,
    );
    const inLogger = isNamed(parent, 'logger', 'AsyncLogger');
    if (!applies && !inLogger)
      translator.appenders.omitBlock(profile, `${verdict} (SPRING_PROFILES_ACTIVE gives "${active.join()}")`);
    return applies;
  });
}
