import type { Folder, Outcome, RunOptions } from './application.ts';

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** Runs Node on a real terminal, through util-linux's `script`. Both of its outputs come back as `stdout`. */
export async function runOnTerminal(
  folder: Folder,
  args: readonly string[],
  { columns = 100, env, suffix = '' }: RunOptions & { columns?: number; suffix?: string } = {},
): Promise<Outcome> {
  const line = `stty cols ${columns} rows 50; ${[process.execPath, ...args].map(quoted).join(' ')} ${suffix}`;
  const outcome = await folder.run(['-qec', line, '/dev/null'], {
    command: 'script',
    env: { TERM: 'xterm-256color', ...env },
  });
  return { ...outcome, stdout: outcome.stdout.replaceAll('\r\n', '\n') };
}
