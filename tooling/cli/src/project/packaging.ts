// What works when an application runs from its folder, but goes silent once it is bundled, traced or pruned.
import path from 'node:path';
import { platformsOf } from './platforms.ts';
import type { Project } from './project.ts';

const CLASSIC = '@logback-ts/classic';
/** The packages and the commands that bundle or trace a server. */
const BUNDLERS = [
  'esbuild',
  'webpack',
  'rollup',
  'rolldown',
  'tsup',
  'tsdown',
  '@vercel/ncc',
  '@vercel/nft',
  'serverless',
  'aws-cdk-lib',
  'sst',
];
const BUNDLING_SCRIPT = /\b(bun build|deno compile|ncc build|esbuild|webpack)\b/;

/** How an application's own code uses logback-ts. Each is the name of the first file that does so. */
export interface Usage {
  /** It binds a provider by an import or by `setProvider`. */
  readonly binds: string | undefined;
  readonly configures: string | undefined;
  /** It gives `configure` the name of a file. */
  readonly configuresByFile: string | undefined;
  readonly registersFormats: string | undefined;
}

const withoutComments = (text: string): string => text.replace(/^\s*(?:\/\/|\/?\*).*$/gm, '');
const IMPORTS_CLASSIC =
  /(?:\bimport\s+(?!type\b)(?:[^;'"]*from\s*)?|\b(?:import|require)\s*\(\s*)['"]@logback-ts\/classic['"]/;

export function usageIn(project: Project): Usage {
  const sources = [...project.sourcesWith('@logback-ts/')].filter(
    ([name]) => !/^logback(-test)?\.config\./.test(name),
  );
  const find = (...patterns: RegExp[]): string | undefined =>
    sources.find(([, text]) => patterns.every((pattern) => pattern.test(withoutComments(text))))?.[0];
  return {
    binds: find(IMPORTS_CLASSIC) ?? find(/\bsetProvider\(/),
    configures: find(IMPORTS_CLASSIC, /\bconfigure\(/),
    configuresByFile: find(IMPORTS_CLASSIC, /\bconfigure\(\s*(?:['"`]|new URL\b)/),
    registersFormats: find(/@logback-ts\/classic\/formats/),
  };
}

/** What packages the project: its framework, or else a bundler that it uses. */
export function packagerOf(project: Project): string | undefined {
  return (
    platformsOf(project)[0]?.name ??
    BUNDLING_SCRIPT.exec(Object.values(project.manifest.scripts ?? {}).join('\n'))?.[1] ??
    BUNDLERS.find((name) => project.dependsOn(name))
  );
}

const IMPORTS_LOGGING = /['"][^'"\n]*\/logging(?:\.\w+)?['"]/;

/** The `logging` module that `init` writes, if no other module imports it. A bundler then leaves it out. */
function unimportedStarter(project: Project): string | undefined {
  const starters = platformsOf(project)[0]?.starters(project, false) ?? [];
  const stem = starters.find((starter) => path.posix.basename(starter.stem) === 'logging')?.stem;
  const module = stem && project.findModule(stem);
  if (!module) return undefined;
  const importers = [...project.sourcesWith('/logging').values()];
  return importers.some((text) => IMPORTS_LOGGING.test(withoutComments(text))) ? undefined : module;
}

/** @param file the configuration file that the application would find by itself */
export function packagingWarnings(project: Project, usage: Usage, file: string | undefined): string[] {
  const platforms = platformsOf(project);
  const packager = packagerOf(project);
  const { dependencies = {}, devDependencies = {} } = project.manifest;
  const warnings = platforms.flatMap((platform) => platform.warnings?.(project) ?? []);
  const isOnlyForDevelopment = [CLASSIC, 'logback-ts'].some(
    (name) => name in devDependencies && !(name in dependencies),
  );
  if (isOnlyForDevelopment && !(packager && usage.binds))
    warnings.push(
      `${CLASSIC} is only in devDependencies, so a production install will log nothing; move it to dependencies`,
    );
  if (!packager) return warnings;

  const cure =
    platforms.length > 0
      ? '"logback-ts init" writes the code'
      : 'call configure({ ... }) in the entry module';
  if (!usage.binds)
    warnings.push(
      `no source file imports ${CLASSIC}, so what ${packager} packages will log nothing; ${cure}`,
    );
  const unimported = unimportedStarter(project);
  if (unimported)
    warnings.push(`no source file imports ${unimported}, so its configuration will never apply`);
  const needed = usage.configuresByFile
    ? `the file that ${usage.configuresByFile} names`
    : !usage.configures && file && path.basename(file);
  if (needed) {
    warnings.push(
      `${packager} will leave ${needed} behind, and with it your levels and redaction; copy it into the package, or configure in code`,
    );
    if (!usage.registersFormats && !/\.([cm]?[jt]s|ya?ml)$/.test(needed))
      warnings.push(
        `the package will have no parser for ${needed}; call registerFormats() of ${CLASSIC}/formats`,
      );
  }
  if (project.manifest['logback-ts']?.plugins)
    warnings.push(
      `${packager} will not package the plugins that package.json lists; import them in your code`,
    );
  return warnings;
}
