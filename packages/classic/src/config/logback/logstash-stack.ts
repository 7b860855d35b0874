import { type Bean, converterWord, ignoreRest, listed } from '@logback-ts/core/internal/java';

/** Matches the line of a frame in which one of some expressions is found. */
function frameMatching(bean: Bean, single: string, list: string): string | undefined {
  const sources = [...bean.all(single), ...(listed(bean, list) ?? [])].map((source) => bean.value(source)!);
  const choices = sources.map((source) => (source.startsWith('^') ? source.slice(1) : `.*(?:${source})`));
  return choices.length > 0 ? `^[ \\t]+at (?:async )?(?:${choices.join('|')}).*\\n` : undefined;
}

function shortened(bean: Bean): string {
  const limit = (name: string): string | undefined => bean.value(name)?.match(/^\d{1,9}$/)?.[0];
  const [depth = 'full', length] = [limit('maxDepthPerThrowable'), limit('maxLength')];
  const [excluded, last] = [
    frameMatching(bean, 'exclude', 'exclusions'),
    frameMatching(bean, 'truncateAfter', 'truncateAfters'),
  ];
  let pattern = `%${bean.flag('rootCauseFirst') ? 'rEx' : 'ex'}{${depth}}`;
  if (last) pattern = `%replace(${pattern}){"(?m)(${last})(?:[ \\t]+at .*\\n)+", "$1"}`;
  if (excluded) pattern = `%replace(${pattern}){"(?m)${excluded}", ""}`;
  for (const evaluator of bean.take('evaluator')) bean.refuse('an evaluator of errors', evaluator);
  bean.take('omitCommonFrames');
  ignoreRest(bean);
  return length ? `%maxLen(${pattern}){${length}}` : pattern;
}

/** The pattern that prints an error as a bean's `<throwableConverter>` does. */
export function stackPattern(bean: Bean): string {
  const read = (converter: Bean): string | undefined => {
    const name = converter.translator.classOf(converter)?.value ?? '';
    if (name === 'net.logstash.logback.stacktrace.ShortenedThrowableConverter') return shortened(converter);
    const word = converterWord(name);
    return word ? `%${word}` : (converter.skip() ?? converter.refuse(`the converter "${name}"`));
  };
  return bean.each('throwableConverter', read).at(-1) ?? '%ex';
}
