import { createReadStream } from 'node:fs';
import { LogParser, type LogRules, type Reporter } from './log-parser.ts';
import { type Batches, type Source, UNKNOWN_START } from './source.ts';
import { unpack } from './unpack.ts';

/** How long a pipe must be quiet before its last record counts as whole: when a person waits for it, and when it is converted. */
const QUIET_MS = { shown: 100, converted: 1000 };

/** Resolves to nothing if the promise takes too long. */
function unlessQuiet<T>(promise: Promise<T>, milliseconds: number): Promise<T | undefined> {
  let timer: NodeJS.Timeout;
  const quiet = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds)),
  );
  return Promise.race([promise, quiet]).finally(() => clearTimeout(timer));
}

/** Standard input, which is `-`, or a named pipe. Either can be read only once. */
export function pipeSource(path: string, rules: LogRules, reporter: Reporter): Source {
  const name = path === '-' ? 'standard input' : path;
  async function* read(): Batches {
    const parser = new LogParser(name, UNKNOWN_START, false, rules, reporter);
    try {
      const chunks = unpack(path === '-' ? process.stdin : createReadStream(path));
      for (;;) {
        const coming = chunks.next();
        let next = await unlessQuiet(coming, rules.patternsOnly ? QUIET_MS.converted : QUIET_MS.shown);
        if (!next) {
          coming.catch(() => {});
          yield parser.flush();
          next = await coming;
        }
        if (next.done) break;
        yield parser.push(next.value);
      }
    } catch (error) {
      reporter.fail(name, error);
      if (path === '-') process.stdin.destroy();
    }
    yield parser.end();
  }
  return { name, start: UNKNOWN_START, read };
}
