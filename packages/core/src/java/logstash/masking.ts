import { javaReplacer } from '../../regex/regex.lazy.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import type { Bean } from '../bean.ts';
import { listed } from '../hiding.ts';
import { type Draft, type Placed, unlessEmpty } from '../placed.ts';
import { simpleName } from '../translator.ts';

/** The decorators of logstash-logback-encoder that change only the spelling of the JSON. */
const COSMETIC =
  /^net\.logstash\.logback\.decorate\.(?:json\.)?(PrettyPrinting|CharacterEscapes|\w*Feature)\w*Decorator$/;

function maskOf(bean: Bean, mask: Placed<string> | undefined): Draft | undefined {
  const { variables, current } = bean.translator;
  const paths = unlessEmpty([...bean.all('path'), ...(listed(bean, 'paths') ?? [])]);
  const values = unlessEmpty([...bean.all('value'), ...(listed(bean, 'values') ?? [])]);
  for (const value of values ?? []) {
    try {
      javaReplacer(variables.peek(value), mask ? variables.peek(mask) : '');
    } catch (error) {
      // Without its encoder, the appender would write in its default layout what the mask hides.
      current.refused = true;
      bean.error(describeFailure(error), value);
    }
  }
  return (paths ?? values) && { paths, values, mask };
}

function maskingDecorator(bean: Bean): Draft[] {
  const fallback = bean.get('defaultMask');
  const nested = ['pathMask', 'valueMask'].flatMap((name) =>
    bean.each(name, (each) => {
      const mask = maskOf(each, each.get('mask'));
      refuseRest(each);
      return mask;
    }),
  );
  const own = maskOf(bean, fallback);
  refuseRest(bean);
  return own ? [own, ...nested] : nested;
}

function refuseRest(bean: Bean): void {
  for (const other of bean.rest()) bean.refuse(`"${other.name}"`, other);
}

/** The `masks` that the decorators of a logstash encoder ask for. */
export function masksOf(encoder: Bean): Draft[] {
  const read = (decorator: Bean): Draft[] | undefined => {
    const name = decorator.translator.classOf(decorator)?.value ?? '';
    if (/^net\.logstash\..*\.MaskingJsonGeneratorDecorator$/.test(name)) return maskingDecorator(decorator);
    if (/^net\.logstash\..*\.Composite\w+Decorator$/.test(name)) return masksOf(decorator);
    if (COSMETIC.test(name)) return decorator.skip(`"${simpleName(name)}" is not supported, and is ignored`);
    return decorator.skip() ?? decorator.refuse(`the decorator "${name}"`);
  };
  return encoder.each(({ name }) => /decorator$/i.test(name), read).flat();
}
