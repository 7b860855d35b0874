import { printError, warnOnce } from '../host/report.ts';

/** Marks what a provider hands to its library, so that a bridge knows it if it comes back, however late. */
export const FROM_FACADE: unique symbol = Symbol.for('slf4ts.fromFacade');

export const cameFromFacade = (value: unknown): boolean =>
  (value as { [FROM_FACADE]?: boolean } | null | undefined)?.[FROM_FACADE] === true;

/** Ends the round trip of an event on standard error: its library may have no other output. */
export function breakLoop(library: string, bridge: string, line: string): void {
  warnOnce(
    `the ${library} provider and ${bridge} form a loop, so events go to standard error; remove one of the two`,
  );
  printError(line);
}
