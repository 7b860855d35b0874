import type { Command } from './command.ts';

interface Entry {
  readonly summary: string;
  load(): Promise<{ readonly command: Command }>;
}

/** The subcommands, in the order that the help lists them. */
export const COMMANDS: Readonly<Record<string, Entry>> = {
  check: {
    summary: 'Validates a configuration and prints its logger tree',
    load: () => import('./check.ts'),
  },
  explain: { summary: "Tells a logger's level and appenders, and why", load: () => import('./explain.ts') },
  translate: {
    summary: 'Turns a logback or log4j file into YAML or JSON',
    load: () => import('./translate.ts'),
  },
  init: { summary: 'Writes a starting configuration', load: () => import('./init.ts') },
  doctor: {
    summary: 'Tells which provider and configuration an application gets, and what would go silent',
    load: () => import('./doctor.ts'),
  },
  level: { summary: 'Shows or sets the levels of a running application', load: () => import('./level.ts') },
  logs: {
    summary: 'Shows, merges, filters and follows logs and their archives',
    load: () => import('./logs.ts'),
  },
  parse: { summary: 'Reads text logs back into JSON lines', load: () => import('./parse.ts') },
  pretty: { summary: 'Prints JSON logs as text', load: () => import('./pretty.ts') },
};
