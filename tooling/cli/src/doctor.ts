import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import {
  applicationManifest,
  type ClassicInspection,
  findDefaultConfiguration,
  inspectFile,
  manifestAbove,
} from '@logback-ts/classic/internal';
import { type Command, readArguments, UsageError } from './command.ts';
import { countErrors, inspectAny, printable, problemLines } from './configuration-file.ts';
import { loggerTable } from './logger-table.ts';
import { packagerOf, packagingWarnings, usageIn } from './project/packaging.ts';
import { Project } from './project/project.ts';

const FACADE = '@logback-ts/slf4ts-api/provider';
/** The variables that change what is logged, beside those that the two searches report. */
const VARIABLES = ['LOG_LEVEL', 'LOG_FORMAT', 'LOGBACK_LEVELS'];
const PROBE_LIMIT_MS = 30_000;

/** The application's own copy of the facade or, if only its libraries have one, ours. */
function facadeFor(project: Project): string {
  try {
    return createRequire(project.manifest.file).resolve(FACADE);
  } catch {
    return createRequire(createRequire(import.meta.url).resolve('@logback-ts/classic')).resolve(FACADE);
  }
}

/** Lets the facade search in a new process, since this one has imported classic, and returns what it said. */
function probeProvider(project: Project, script: string | undefined): { name: string; steps: string[] } {
  const program = `const name = require(${JSON.stringify(facadeFor(project))}).getProvider()?.name ?? '';
    require('fs').writeSync(3, name);
    process.exit();`;
  const { output, error } = spawnSync(process.execPath, ['-e', program, ...(script ? [script] : [])], {
    env: { ...process.env, SLF4TS_DEBUG: '1' },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: PROBE_LIMIT_MS,
  });
  if (error) throw new Error(`could not look for the provider: ${error.message}`);
  // A provider that the search loads also announces itself as imported, which explains nothing here.
  const steps = (output[2] ?? '').split('\n').filter((line) => line && !line.includes('was imported'));
  return {
    name: output[3] ?? '',
    steps: steps.map((line) => line.replace(/^logback-ts \w+ slf4ts-api: /, '')),
  };
}

/** A file may be valid and still log nothing: defining an appender does not attach it. */
function appenderWarnings(inspection: ClassicInspection): string[] {
  const isAttached = [...loggerTable(inspection).values()].some(({ appenders }) => appenders?.length);
  return isAttached || countErrors(inspection.problems) > 0
    ? []
    : [
        'no logger has an appender, so this configuration logs nothing; list one in the "appenders" of the root',
      ];
}

const section = (title: string, details: readonly string[]): string =>
  [title, ...details.map((line) => `  ${line}`)].map((line) => `${printable(line)}\n`).join('');

export const command: Command = {
  help: `Usage: logback-ts doctor [SCRIPT]

Tells which provider and which configuration an application started here would get, and why. It warns of what will
go silent once the application is bundled or packaged. SCRIPT is its entry script, which is not run.

The exit code is 1 if there is no provider, or if the configuration has an error.`,

  run(args) {
    const [given, ...more] = readArguments(args, {}).positionals;
    if (more.length > 0) throw new UsageError('name one script at most');
    if (given !== undefined && !existsSync(given)) throw new UsageError(`there is no file "${given}"`);
    const script = given && path.resolve(given);
    const manifest = script ? applicationManifest(script) : manifestAbove('.');
    if (!manifest)
      throw new Error('there is no package.json here or above, so an application finds no provider');
    const project = new Project(manifest);
    const usage = usageIn(project);
    const provider = probeProvider(project, script);

    const steps: string[] = [];
    const source = findDefaultConfiguration(manifest, (_, text) => steps.push(text));
    const file = typeof source === 'string' ? source : undefined;
    const inspection = source === undefined ? undefined : file ? inspectAny(file) : inspectFile(source);
    const problems = inspection?.problems ?? [];
    const unattached = inspection ? appenderWarnings(inspection as unknown as ClassicInspection) : [];
    const found = file ?? (source ? 'LOGBACK_CONFIG' : 'the default set-up');
    const packager = packagerOf(project);
    const warnings = packagingWarnings(project, usage, file);
    const variables = VARIABLES.filter((name) => process.env[name]).map(
      (name) => `${name}=${process.env[name]}`,
    );
    const isSilent = !provider.name && !usage.binds;

    process.stdout.write(
      [
        section(`Application: ${manifest.file}`, packager ? [`packaged by ${packager}`] : []),
        section(`Provider: ${isSilent ? 'none, so nothing is logged' : provider.name || 'bound in code'}`, [
          ...provider.steps,
          ...(usage.binds ? [`${usage.binds} binds one in code, which wins once it has run`] : []),
          ...(isSilent ? ['install @logback-ts/classic as a dependency of the application'] : []),
        ]),
        section(
          `Configuration: ${usage.configures ? `${usage.configures} calls configure; until then, ` : ''}${found}`,
          [...steps, ...variables],
        ),
        problemLines(problems),
        ...[...unattached, ...warnings].map((warning) => section(`warning: ${warning}`, [])),
        warnings.length === 0 && !isSilent ? 'Packaging: no problem found\n' : '',
      ].join(''),
    );
    return isSilent || countErrors(problems) > 0 ? 1 : 0;
  },
};
