import { readTarget } from './admin-target.ts';
import { type Command, readArguments, UsageError } from './command.ts';
import { printable } from './configuration-file.ts';
import { type AdminTarget, readAnswer, requestAdmin } from './sources/admin-client.ts';

/** A logger as the admin console's API gives it. */
interface Logger {
  readonly name: string;
  readonly level: string | null;
  readonly effectiveLevel: string;
  readonly reverts?: { readonly at: number; readonly to: string | null };
  readonly created?: boolean;
}

async function call(target: AdminTarget, path: string, body?: object): Promise<Logger[]> {
  return readAnswer(target, await requestAdmin(target, path, { body }), (answer) => {
    if (Array.isArray(answer.loggers)) return answer.loggers as Logger[];
    return answer.effectiveLevel ? [answer as unknown as Logger] : undefined;
  });
}

function lines(loggers: readonly Logger[]): string {
  const width = loggers.reduce((most, { name }) => Math.max(most, name.length), 0);
  const line = ({ name, level, effectiveLevel, reverts }: Logger): string => {
    const notes = [
      ...(level ? [] : ['inherited']),
      ...(reverts ? [`until ${new Date(reverts.at).toISOString()}, then ${reverts.to ?? 'inherited'}`] : []),
    ];
    const text = `${name.padEnd(width)}  ${effectiveLevel.padEnd(5)}  ${notes.join(' ')}`.trimEnd();
    return `${printable(text.replaceAll('\n', '?'))}\n`;
  };
  return loggers.map(line).join('');
}

export const command: Command = {
  help: `Usage: logback-ts level [LOGGER [LEVEL]] [--for TIME] [--url URL] [--token TOKEN]

Shows or sets levels in a running application, through its admin console. With no LOGGER it lists them all.
LEVEL is all, trace, debug, info, warn, error, fatal, off, or inherit. The root is ROOT.

      --for TIME     Goes back to the present level after a time, such as 90s, 15m or 2h
  -u, --url URL      The console's address, or its port on this machine; by default LOGBACK_ADMIN_URL
      --token TOKEN  By default LOGBACK_ADMIN_TOKEN, which is safer: other users can see a command line`,

  async run(args) {
    const { values, positionals } = readArguments(args, {
      for: { type: 'string' },
      url: { type: 'string', short: 'u' },
      token: { type: 'string' },
    });
    const [name, level, ...more] = positionals;
    if (more.length > 0 || name === '') throw new UsageError('name one logger, and one level at most');
    if (values.for !== undefined && level === undefined)
      throw new UsageError('--for needs a logger and a level');
    if (values.for !== undefined && !/[a-z]$/i.test(values.for))
      throw new UsageError('--for needs a unit, as in 15m');
    const change =
      level === undefined
        ? undefined
        : { level: /^(inherit(ed)?|null)$/i.test(level) ? null : level, duration: values.for };
    const loggers = await call(
      readTarget(values),
      name ? `loggers/${encodeURIComponent(name)}` : 'loggers',
      change,
    );
    if (loggers[0]?.created)
      process.stderr.write(
        `logback-ts: the application has not used a logger "${name}" yet; check the spelling\n`,
      );
    process.stdout.write(lines(loggers));
    return 0;
  },
};
