/** Waits for work and tells whether it finished within a limit. It rejects if the work does, and keeps the process alive meanwhile. */
export function waitFor(work: PromiseLike<unknown> | undefined, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const limit = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, milliseconds, false)));
  const finished = Promise.resolve(work).then((result) => result !== false);
  return Promise.race([finished, limit]).finally(() => clearTimeout(timer));
}
