import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifestAbove } from '@logback-ts/classic/internal';
import { parse } from 'yaml';
import { type Command, readArguments, UsageError } from './command.ts';
import { defaultFile } from './configuration-file.ts';
import { platformsOf } from './project/platforms.ts';
import { Project } from './project/project.ts';
import { writeStarters } from './project/write-starters.ts';

const SCHEMA = './node_modules/@logback-ts/classic/schema.json';

const STARTER = `# yaml-language-server: $schema=${SCHEMA}

# A saved change takes effect within two seconds. "logback-ts check" validates this file.
scan: true

appenders:
  # The pretty layout on a terminal, and one plain line for each event elsewhere. For JSON, add "encoder: json".
  console:
    type: console

  # JSON lines, rolled daily and by size. To use it, add it to the root's appenders.
  file:
    type: rolling-file
    file: \${LOG_DIR:-logs}/app.log
    encoder:
      type: json
    rollingPolicy:
      type: size-and-time
      fileNamePattern: \${LOG_DIR:-logs}/app.%d.%i.log.gz
      maxFileSize: 100MB
      maxHistory: 30
      totalSizeCap: 5GB

root:
  level: \${LOG_LEVEL:-info}
  appenders: [console]

loggers:
  # shop.db: debug
`;

function starter(file: string): string {
  if (/\.ya?ml$/i.test(file)) return STARTER;
  if (!/\.json$/i.test(file))
    throw new UsageError(`the file must end in .yaml, .yml or .json, unlike "${file}"`);
  const data = parse(STARTER) as object;
  return `${JSON.stringify({ $schema: SCHEMA, ...data, loggers: {} }, null, 2)}\n`;
}

export const command: Command = {
  help: `Usage: logback-ts init [FILE] [--force]

Writes a starting configuration, by default to logback.yaml. FILE may also end in .json.

With no FILE, in a project of Next.js, Nuxt, Nitro, SvelteKit or Cloudflare Workers, it writes the few lines of code
that the framework needs instead. There it overwrites nothing, even with --force.

  --force  Writes although the file, or another configuration, exists`,

  run(args) {
    const { values, positionals } = readArguments(args, { force: { type: 'boolean', short: 'f' } });
    const [file = 'logback.yaml', ...more] = positionals;
    if (more.length > 0) throw new UsageError('name one file at most');
    const text = starter(file);
    const manifest = positionals.length === 0 ? manifestAbove('.') : undefined;
    const project = manifest && new Project(manifest);
    const [platform, ...others] = project ? platformsOf(project) : [];
    const refusal = (existing: string): Error =>
      new Error(`${existing} exists already; --force writes ${platform ? 'the code' : file} anyway`);
    // A new logback.yaml could silently take the place of the file in use.
    const inUse = positionals.length === 0 && !values.force && defaultFile();
    if (inUse) throw refusal(path.relative('.', inUse));
    if (project && platform) {
      process.stdout.write(`${writeStarters(project, [platform, ...others]).join('\n')}\n`);
      return 0;
    }
    mkdirSync(path.dirname(file), { recursive: true });
    try {
      writeFileSync(file, text, { flag: values.force ? 'w' : 'wx' });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'EEXIST' ? refusal(file) : error;
    }
    process.stdout.write(`Wrote ${file}\n`);
    return 0;
  },
};
