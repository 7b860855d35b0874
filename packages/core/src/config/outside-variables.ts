import { compileDate } from '../date/date-format.ts';
import { builtin, environment, runtime } from '../host/builtin.ts';
import { absolutePath } from '../host/working-folder.ts';

const program = (): string => absolutePath(runtime?.argv[1] ?? 'node');

/** Variables that need no definition: ours, the Java system properties that files use most, and log4cxx's. */
const BUILT_IN: Readonly<Record<string, () => string>> = {
  HOSTNAME: () => builtin('os').hostname(),
  PID: () => String(runtime?.pid),
  'user.home': () => builtin('os').homedir(),
  'user.name': () => builtin('os').userInfo().username,
  'user.dir': () => absolutePath('.'),
  'java.io.tmpdir': () => builtin('os').tmpdir(),
  'file.separator': () => builtin('path').sep,
  'line.separator': () => builtin('os').EOL,
  PROGRAM_FILE_PATH: program,
  'PROGRAM_FILE_PATH.PARENT_PATH': () => builtin('path').dirname(program()),
  'PROGRAM_FILE_PATH.FILENAME': () => builtin('path').basename(program()),
  'PROGRAM_FILE_PATH.STEM': () => builtin('path').parse(program()).name,
  'PROGRAM_FILE_PATH.EXTENSION': () => builtin('path').extname(program()),
  'PROGRAM_FILE_PATH.ROOT_PATH': () => builtin('path').parse(program()).root,
  'PROGRAM_FILE_PATH.ROOT_NAME': () => builtin('path').parse(program()).root.slice(0, -1),
  'PROGRAM_FILE_PATH.ROOT_DIRECTORY': () => builtin('path').sep,
  'PROGRAM_FILE_PATH.RELATIVE_PATH': () => program().slice(builtin('path').parse(program()).root.length),
};

export const isBuiltInVariable = (name: string): boolean => Object.hasOwn(BUILT_IN, name);

/**
 * The variables that a configuration does not define itself: the environment's (also as `env:NAME`), the
 * built-in ones, and `date:PATTERN` and `startDate:PATTERN` for now and for the start of the context.
 */
export function outsideVariables(startTime = Date.now()): (name: string) => string | undefined {
  const now = Date.now();
  return (name) => {
    const [, prefix, key = name] = /^(env|date|startDate):(.*)$/s.exec(name) ?? [];
    if (prefix && prefix !== 'env') return compileDate(key).format(prefix === 'date' ? now : startTime);
    try {
      return environment(key) ?? (runtime && isBuiltInVariable(key) ? BUILT_IN[key]!() : undefined);
    } catch {
      // A container may run as a user who has no name or home.
      return undefined;
    }
  };
}
