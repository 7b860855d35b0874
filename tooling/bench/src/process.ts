import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** The built file of a program in `src/programs`. */
export const programPath = (name: string): string => path.join(import.meta.dirname, 'programs', `${name}.js`);

/** Runs an action with a temporary folder, and removes the folder afterwards. */
export async function withFolder<T>(action: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'logback-ts-bench-'));
  try {
    return await action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs Node to its end, and returns the JSON that the program wrote to descriptor 3. It throws if the program fails. */
export function runNode<T>(
  args: readonly string[],
  stdout: number | 'ignore' | NodeJS.WritableStream = 'ignore',
  cwd?: string,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, {
      cwd,
      stdio: ['ignore', stdout as 'ignore', 'inherit', 'pipe'],
      env: { PATH: process.env.PATH },
    });
    let report = '';
    child.stdio[3]?.on('data', (data: Buffer) => (report += data.toString()));
    child.on('error', reject).on('close', (code) => {
      if (code === 0) resolve(JSON.parse(report) as T);
      else reject(new Error(`node ${args.join(' ')} ended with ${code}`));
    });
  });
}
