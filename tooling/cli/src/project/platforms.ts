// The frameworks that bundle an application. In them the configuration is code, so that packaging cannot leave it behind.
import path from 'node:path';
import type { Project } from './project.ts';

/** A module that `init` writes. */
export interface Starter {
  /** Its path from the project's root, without an extension. */
  readonly stem: string;
  readonly text: string;
  /** The lines to add by hand if the project already has this module. */
  readonly addition?: string;
}

export interface Platform {
  readonly name: string;
  /** Any of these in package.json shows the platform. */
  readonly packages: readonly string[];
  starters(project: Project, typed: boolean): Starter[];
  /** What `init` cannot write, since it belongs in the application's own code. */
  readonly lastStep?: string;
  /** What the project lacks for its lines to arrive. */
  warnings?(project: Project): string[];
}

/** The call of `configure`. */
const configuration = (encoder: string, indent = ''): string =>
  `configure({
  appenders: {
    console: { type: 'console', encoder: ${encoder} },
  },
  root: { level: '\${LOG_LEVEL:-info}', appenders: ['console'] },
});`.replace(/^/gm, indent);

/** It names the pretty layout, since a development server may pipe its worker's output to the terminal, as Next.js does. */
const jsonIf = (production: string): string => `${production} ? { type: 'json' } : { type: 'pretty' }`;
const IS_PRODUCTION = `process.env.NODE_ENV === 'production'`;

const configuringFunction = (
  head: string,
  production: string,
): string => `import { configure } from '@logback-ts/classic';

${head} {
${configuration(jsonIf(production), '  ')}
}
`;

const nextFolder = (project: Project): string =>
  !project.has('app') && !project.has('pages') && project.has('src') ? 'src/' : '';

const next: Platform = {
  name: 'Next.js',
  packages: ['next'],
  starters: (project) => [
    {
      stem: `${nextFolder(project)}logging`,
      text: configuringFunction('export function configureLogging()', IS_PRODUCTION),
    },
    {
      stem: `${nextFolder(project)}instrumentation`,
      text: `import { configureLogging } from './logging';

// Next.js calls this once in each runtime, Node and edge, before the first request.
export function register() {
  configureLogging();
}
`,
      addition: `import { configureLogging } from './logging';\n// first in register():\nconfigureLogging();`,
    },
  ],
  warnings: (project) =>
    project.findModule(`${nextFolder(project)}instrumentation`)
      ? []
      : ['there is no instrumentation file, so nothing configures logging before the first request'],
};

const nitroPlugin = (folder: string): Starter[] => [
  {
    // Nitro runs its plugins in the order of their names.
    stem: path.posix.join(folder, 'plugins/00.logging'),
    text: configuringFunction('export default function configureLogging()', IS_PRODUCTION),
  },
];

/** The value of a key in a configuration file of any syntax, if it is a plain string. */
const settingIn = (text: string, key: string): string | undefined =>
  new RegExp(`^(?!\\s*(?://|#)).*?\\b(?:${key})["']?\\s*[:=]\\s*["']([^"']*)["']`, 'm').exec(text)?.[1];

const nuxt: Platform = {
  name: 'Nuxt',
  packages: ['nuxt'],
  starters(project) {
    const folder = settingIn(project.read('nuxt.config.ts', 'nuxt.config.js'), 'serverDir');
    return nitroPlugin(
      folder ?? (!project.has('server') && project.has('src/server') ? 'src/server' : 'server'),
    );
  },
};

const nitro: Platform = {
  name: 'Nitro',
  packages: ['nitropack', 'nitro'],
  starters(project) {
    const settings = project.read('nitro.config.ts', 'nitro.config.js', 'nitro.config.mjs');
    return nitroPlugin(settingIn(settings, 'srcDir|serverDir') ?? '.');
  },
};

const svelteKit: Platform = {
  name: 'SvelteKit',
  packages: ['@sveltejs/kit'],
  starters: (_, typed) => [
    {
      stem: 'src/lib/server/logging',
      text: configuringFunction('export function configureLogging()', 'import.meta.env.PROD'),
    },
    {
      stem: 'src/hooks.server',
      text: `import { MDC } from '@logback-ts/slf4ts-api';
${typed ? `import type { Handle } from '@sveltejs/kit';\n` : ''}import { configureLogging } from './lib/server/logging';

configureLogging();

${typed ? 'export const handle: Handle' : `/** @type {import('@sveltejs/kit').Handle} */\nexport const handle`} = ({ event, resolve }) =>
  MDC.run({ requestId: crypto.randomUUID() }, () => resolve(event));
`,
      addition: `import { configureLogging } from './lib/server/logging';\nconfigureLogging();`,
    },
  ],
};

const wranglerSettings = (project: Project): string =>
  project.read('wrangler.jsonc', 'wrangler.json', 'wrangler.toml');

/** From this compatibility date on, `nodejs_compat` brings the global `process`, which leads to AsyncLocalStorage. */
const NODE_COMPAT_DATE = '2024-09-23';

function stepForMdc(settings: string): string | undefined {
  const hasFlag = (flag: string): boolean =>
    new RegExp(`^(?!\\s*(?://|#)).*["']${flag}["']`, 'm').test(settings);
  if (hasFlag('nodejs_compat_v2')) return undefined;
  if (!hasFlag('nodejs_compat')) return 'add "nodejs_compat" to compatibility_flags';
  const date = settingIn(settings, 'compatibility_date');
  return date && date < NODE_COMPAT_DATE
    ? `raise compatibility_date to ${NODE_COMPAT_DATE} or later`
    : undefined;
}

const workers: Platform = {
  name: 'Cloudflare Workers',
  packages: ['wrangler', '@cloudflare/vite-plugin', '@cloudflare/workers-types'],
  starters: (project) => [
    {
      stem: path.posix.join(
        path.posix.dirname(settingIn(wranglerSettings(project), 'main') ?? 'src/index'),
        'logging',
      ),
      text: `import { configure } from '@logback-ts/classic';

${configuration(`{ type: 'json' }`)}

export { withFlush } from '@logback-ts/classic';
`,
    },
  ],
  lastStep: `In the Worker's main module, import this first and wrap the export, so that each request delivers its lines:

  import { withFlush } from './logging';
  export default withFlush({ fetch(request, env, context) { ... } });`,
  warnings(project) {
    const step = stepForMdc(wranglerSettings(project));
    return step ? [`${step} in wrangler's configuration, or the MDC is lost at the first await`] : [];
  },
};

/** A framework comes before the place that it is deployed to. */
const PLATFORMS = [next, nuxt, svelteKit, nitro, workers];

/** The platforms that a project's package.json shows. The first one decides where the configuration goes. */
export const platformsOf = (project: Project): Platform[] =>
  PLATFORMS.filter(({ packages }) => packages.some((name) => project.dependsOn(name)));
