export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Reports the failure of a promise that a user's function returned where none is awaited, which would end the process. */
export function onRejection(result: unknown, report: (error: unknown) => void): void {
  if (isPromise(result)) result.then(undefined, report);
}
