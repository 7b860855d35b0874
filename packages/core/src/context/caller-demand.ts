import { processWide } from '../host/process-wide.ts';
import type { Context } from './context.ts';

const demands = processWide('caller demands', () => new WeakMap<Context, number[]>());

/**
 * Makes the snapshots of a context's events keep `depth` frames of their caller, until the function that it
 * returns is called. A component that reads `event.caller` calls it as it starts, since a queue may stand before it.
 */
export function needCallerData(context: Context, depth = 1): () => void {
  const depths = demands.get(context) ?? [];
  demands.set(context, depths);
  depths.push(depth);
  let held = true;
  return () => {
    if (held) depths.splice(depths.indexOf(depth), 1);
    held = false;
  };
}

/** The most frames that any running component of a context needs. */
export function callerDepthOf(context: Context): number {
  const depths = demands.get(context);
  if (depths === undefined) return 0;
  let most = 0;
  for (const depth of depths) most = Math.max(most, depth);
  return most;
}
