import type { ByteBuffer } from '@logback-ts/core';
import type { Converter } from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ndcText } from '../event/ndc.ts';
import { errorText } from './error-text.ts';
import { inlineValues, quoteIfNeeded } from '@logback-ts/core/internal';
import { PairWriter } from './pair-writer.ts';

function tags(event: LoggingEvent): string {
  const { markers, ndc } = event;
  let text = '';
  for (const { name } of markers) text += ` #${name}`;
  return ndc.length > 0 ? `${text} [${ndcText(event, ' > ')}]` : text;
}

function format(event: LoggingEvent): string {
  const { text, errors } = inlineValues({ ...event.mdc, ...event.fields });
  const stacks = errors.map(({ path, error }) => `\n${path}: ${errorText(error).slice(0, -1)}`);
  return tags(event) + text + stacks.join('');
}

/** Whether JSON has a key that ends like `stack`, the one that all errors have. */
function mayHoldError({ view, length }: ByteBuffer, start: number): boolean {
  // The four bytes of `ck":`.
  for (let at = start; at + 4 <= length; at++) if (view.getInt32(at, true) === 0x3a226b63) return true;
  return false;
}

/**
 * `%details`: the markers, the NDC, the MDC and the fields, each after a space, and nothing if there are none.
 * An error among the values is followed by its stack, on lines of its own.
 */
export function details(): Converter<LoggingEvent> {
  const pairs = new PairWriter({
    before: (name) => ` ${name}=`,
    after: '',
    writeString: (out, text) => out.writeText(quoteIfNeeded(text)),
    refuses: mayHoldError,
  });
  return {
    format,
    write(event, out) {
      const { markers, ndc, mdc, boundFields, fields } = event.record;
      const start = out.length;
      if (markers.length + ndc.length > 0) out.writeText(tags(event));
      if (pairs.write(out, event.context.values, mdc, boundFields, fields)) return;
      out.length = start;
      out.writeText(format(event));
    },
  };
}
