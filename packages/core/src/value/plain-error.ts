import type { ErrorData } from './data.ts';
import { isError } from './errors.ts';
import { flattenError } from './flatten-error.ts';
import type { Key } from './keys.ts';
import type { ValueRules } from './rules.ts';
import { clearNotedFrames, framesIfPlain, noteFrames } from './stack-frames.ts';

/** A longer chain may be a cycle, which the walk marks. */
const MAX_CAUSES = 8;

/**
 * The data of an error whose properties, and those of its causes, are simple values that no rule would change. Most
 * errors are such, and this spares them the way through JSON. Nothing for any other error. May throw.
 */
export function plainErrorData(error: Error, rules: ValueRules): ErrorData | undefined {
  const { keys, limits } = rules;
  if (rules.paths !== undefined || rules.plainLength < 0) return undefined;
  const top = flattenError(error, rules);
  clearNotedFrames();
  let size = 0;
  for (let flat = top, depth = 1; depth <= Math.min(limits.depth, MAX_CAUSES); depth++) {
    let count = 0;
    let key: Key | undefined;
    let cause: Error | undefined;
    for (const name in flat) {
      const value = flat[name];
      if (typeof value === 'string') {
        const frames = name === 'stack' ? framesIfPlain(value, rules) : undefined;
        if (frames !== undefined) noteFrames(value, frames);
        else if (!rules.isPlain(value)) return undefined;
        size += value.length;
      } else if (name === 'cause' && isError(value)) cause = value;
      else if (typeof value !== 'boolean' && value !== null && !Number.isFinite(value)) return undefined;
      key = keys.after(keys.root, key, name);
      size += name.length;
      if (key.guard?.(value, flat) || ++count > limits.items) return undefined;
    }
    if (size > rules.plainLength || size > limits.eventSize) return undefined;
    if (cause === undefined) return top as ErrorData;
    flat = flat.cause = flattenError(cause, rules);
  }
  return undefined;
}
