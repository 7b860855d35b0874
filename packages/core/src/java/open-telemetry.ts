import type { Bean } from './bean.ts';
import { keySelection, NO_KEYS, noKeysUnless, withhold } from './hiding.ts';
import type { Draft } from './placed.ts';

/** OpenTelemetry's appender, for logback or log4j 2. */
export function openTelemetry(bean: Bean): Draft {
  const gate = bean.translator.gate(bean);
  const chosen = (stems: string[], ...older: string[]): Draft | undefined => {
    const selection =
      keySelection(
        bean,
        stems.map((stem) => `${stem}Included`),
        stems.map((stem) => `${stem}Excluded`),
      ) ??
      keySelection(bean, older) ??
      (bean.take(...older).length > 0 ? NO_KEYS : undefined);
    const keepsAll = !selection?.exclude && /^\*$/.test(bean.value(bean.get(...older)) ?? '');
    return keepsAll ? undefined : selection;
  };
  withhold(bean, {
    mdc: chosen(
      ['mdcAttributes', 'contextDataAttributes'],
      'captureMdcAttributes',
      'captureContextDataAttributes',
    ),
    fields:
      chosen(['keyValuePairAttributes', 'mapMessageAttributes']) ??
      noKeysUnless(
        bean,
        'captureKeyValuePairAttributes',
        'captureMapMessageAttributes',
        'captureLogstashAttributes',
      ),
  });
  // The rest adds attributes about the code and the thread, or tunes Java's queue.
  bean.rest();
  return { type: 'otlp', ...gate };
}
