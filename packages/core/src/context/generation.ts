import { processWide } from '../host/process-wide.ts';

const generations = processWide('set-up generations', () => new WeakMap<object, number>());

/** How many set-ups a context has started. A component can replace only one of an earlier generation. */
export const generationOf = (context: object): number => generations.get(context) ?? 0;

/** Notes that the components that start from now on belong to a new set-up. */
export function beginGeneration(context: object): void {
  generations.set(context, generationOf(context) + 1);
}
