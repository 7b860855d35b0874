import { recognizeCopies } from '../host/process-wide.ts';
import type { Position } from './position.ts';

/** Something wrong with a configuration. One that came from a file has a position. */
export interface Problem extends Partial<Position> {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The keys that lead to the value, such as `appenders.file.append`. */
  readonly path?: string;
}

/** `file:line:column what`, or `path: what` for a configuration made in code. */
export function formatProblem({ file, line, column, path, message }: Problem): string {
  if (file !== undefined) return line ? `${file}:${line}:${column ?? 1} ${message}` : `${file} ${message}`;
  return path ? `${path}: ${message}` : message;
}

/** Thrown by an explicit `configure` that found errors, and therefore changed nothing. */
export class ConfigurationError extends Error {
  static {
    recognizeCopies(this, 'ConfigurationError');
  }

  override readonly name = 'ConfigurationError';
  /** Every error, and the warnings found with them. */
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    super(`the logging configuration is not valid:\n${errors.map(formatProblem).join('\n')}`);
    this.problems = problems;
  }
}
