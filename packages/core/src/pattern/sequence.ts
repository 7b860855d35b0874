import { type ByteBuffer, type Chunk, chunkOf } from '../bytes/byte-buffer.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { combine, type Converter, type Varies } from '../contract/word.ts';
import { OriginCache, TimeCache } from '../encoder/chunk-cache.ts';

/** A compiled pattern, or a compiled part of one. */
export type Sequence<E> = Required<Omit<Converter<E>, 'block' | 'pieces'>>;

/** One way of writing a run of converters. All steps have one shape, so that the loop over them stays monomorphic. */
interface Step<E extends LogEvent> {
  readonly chunk: Chunk | undefined;
  readonly byTime: TimeCache<E> | undefined;
  readonly byOrigin: OriginCache<E> | undefined;
  readonly write: ((event: E, out: ByteBuffer) => void) | undefined;
}

const variesOf = <E>(parts: readonly Converter<E>[]): Varies =>
  parts.reduce<Varies>((varies, part) => combine(varies, part.varies), 'never');

function formatAll<E>(parts: readonly Converter<E>[]): (event: E) => string {
  return (event) => {
    let text = '';
    for (const part of parts) text += part.format(event);
    return text;
  };
}

/** Gathers neighbours whose text can be cached together. */
function toRuns<E>(parts: readonly Converter<E>[]): Converter<E>[][] {
  const runs: Converter<E>[][] = [];
  let varies: Varies = 'event';
  for (const part of parts) {
    varies = combine(varies, part.varies);
    if (varies !== 'event') runs.at(-1)!.push(part);
    else {
      runs.push([part]);
      varies = part.varies ?? 'event';
    }
  }
  return runs;
}

function toStep<E extends LogEvent>(run: readonly Converter<E>[]): Step<E> {
  const varies = variesOf(run);
  const format = run.length === 1 ? run[0]!.format : formatAll(run);
  const writeText = (event: E, out: ByteBuffer): void => out.writeText(format(event));
  return {
    chunk: varies === 'never' ? chunkOf(format(undefined as never)) : undefined,
    byTime: varies === 'time' ? new TimeCache(format) : undefined,
    byOrigin: varies === 'origin' ? new OriginCache(format) : undefined,
    write: varies === 'event' ? (run[0]!.write ?? writeText) : undefined,
  };
}

/** Converters one after the other, as one. Its `write` reuses the bytes of whatever does not change with each event. */
export function sequence<E extends LogEvent>(converters: readonly Converter<E>[]): Sequence<E> {
  const parts = converters.flatMap((converter) => converter.parts ?? converter);
  let steps: Step<E>[] | undefined;
  return {
    varies: variesOf(parts),
    trusted: parts.every((part) => part.trusted),
    parts,
    format: formatAll(parts),
    write(event, out) {
      steps ??= toRuns(parts).map(toStep);
      for (let i = 0; i < steps.length; i++) {
        const step = steps[i]!;
        if (step.write !== undefined) step.write(event, out);
        else if (step.chunk !== undefined) out.writeChunk(step.chunk);
        else if (step.byOrigin !== undefined) step.byOrigin.write(event, out);
        else step.byTime!.write(event, out);
      }
    },
  };
}
