// What the deployment tests share: a library that knows only the facade, and a way to build and serve an application.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { Folder, type InstallOptions, outcomeOf } from '@logback-ts/testing';
import { expect, onTestFinished } from 'vitest';
import { createInstallation, type Installation } from '../tools.ts';

const LIBRARY = {
  'node_modules/pricing/package.json': JSON.stringify({
    name: 'pricing',
    version: '1.0.0',
    type: 'module',
    exports: { types: './index.d.ts', default: './index.js' },
  }),
  'node_modules/pricing/index.d.ts': 'export function quote(id: string): Promise<string>;',
  'node_modules/pricing/index.js': `import { getLogger, MDC } from '@logback-ts/slf4ts-api';
    const log = getLogger('pricing');
    export const quote = (id) => MDC.run({ id }, async () => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      log.debug('hidden');
      log.error('No price', { password: 'hush' }, new RangeError('sold out'));
      return 'quoted ' + id;
    });`,
};

/** Some tools look for updates whatever they are told. This keeps their `fetch` on this machine. */
const LOOPBACK_ONLY = `const { fetch } = globalThis;
  globalThis.fetch = (input, init) => /^https?:\\/\\/(?!127\\.0\\.0\\.1[:/]|localhost[:/])/.test(input?.url ?? String(input))
    ? Promise.reject(new Error('only loopback is allowed'))
    : fetch(input, init);`;

type Environment = Readonly<Record<string, string>>;

/** A running server. */
export interface Server {
  /** The body of a successful response. */
  get(target: string): Promise<string>;
  /** All that it has printed so far, on both streams. */
  output(): string;
}

export interface Deployment extends Installation {
  /** Runs a Node program in the application to its end, expects success, and returns what it printed. */
  run(args: readonly string[], env?: Environment): Promise<string>;
  /** Starts a Node program that listens on PORT, until the test ends. `{port}` in an argument stands for the port. */
  serve(args: readonly string[], options?: { cwd?: string }): Promise<Server>;
  /** Runs `logback-ts` in the application. */
  command(...args: string[]): Promise<string>;
  /** Copies build output far from the application's node_modules, until the test ends, and returns its folder. */
  ship(name: string): string;
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const isListening = (port: number): Promise<boolean> =>
  new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1', () => socket.end(() => resolve(true)));
    socket.on('error', () => resolve(false));
  });

async function serve(args: readonly string[], cwd: string, base: NodeJS.ProcessEnv): Promise<Server> {
  const port = await freePort();
  const env = { ...base, PORT: String(port), HOST: '127.0.0.1', HOSTNAME: '127.0.0.1' };
  const filled = args.map((argument) => argument.replace('{port}', env.PORT));
  // In a group of its own, so that the workers of a development server end with it.
  const child = spawn(process.execPath, filled, { cwd, env, detached: true });
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid!, 'SIGKILL')));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  await expect
    .poll(async () => child.exitCode !== null || (await isListening(port)), { timeout: 120_000 })
    .toBe(true);
  expect(child.exitCode, output).toBe(null);
  return {
    output: () => output,
    async get(target) {
      const response = await fetch(`http://127.0.0.1:${port}${target}`);
      expect(response.status, output).toBe(200);
      return response.text();
    },
  };
}

/** Installs the packed packages and some from the registry in a new application, beside the library `pricing`. */
export async function createDeployment(
  options: InstallOptions,
  files: Readonly<Record<string, string>>,
): Promise<Deployment> {
  const installation = await createInstallation(options);
  const { root } = installation;
  installation.write({ ...LIBRARY, '../loopback-only.cjs': LOOPBACK_ONLY, ...files });
  const base = {
    PATH: process.env.PATH,
    HOME: path.dirname(root),
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(root, '../loopback-only.cjs'))}`,
  };
  const run: Deployment['run'] = async (args, env) => {
    const { code, stdout, stderr } = await outcomeOf(
      spawn(process.execPath, args, { cwd: root, env: { ...base, ...env } }),
    );
    expect(code, stdout + stderr).toBe(0);
    return stdout + stderr;
  };
  return {
    ...installation,
    run,
    serve: (args, { cwd = root } = {}) => serve(args, cwd, base),
    command: (...args) => run(['node_modules/@logback-ts/cli/bin.js', ...args]),
    ship(name) {
      const folder = new Folder();
      fs.cpSync(path.join(root, name), folder.root, { recursive: true, verbatimSymlinks: true });
      return folder.root;
    },
  };
}

/** Expects the library's error under an id, with its secret hidden, and no line that the configuration turns off. */
export async function expectQuote(
  output: () => string,
  id: string,
  format: 'json' | 'pretty',
): Promise<void> {
  const lines = (): string[] =>
    output()
      .split('\n')
      .filter(
        (line) =>
          line.includes('No price') && line.includes(format === 'json' ? `"id":"${id}"` : `id=${id} `),
      );
  await expect.poll(() => lines().length > 0 || output(), { timeout: 20_000 }).toBe(true);
  expect(lines()).toHaveLength(1);
  if (format === 'json') {
    const error = { message: 'sold out', stack: expect.stringContaining('sold out') };
    expect(JSON.parse(lines()[0]!)).toMatchObject({
      level: 'ERROR',
      logger: 'pricing',
      password: '[REDACTED]',
      error,
    });
  } else
    expect(output()).toMatch(
      new RegExp(`ERROR  pricing +No price .*id=${id} password=\\[REDACTED\\]\\n.*RangeError: sold out`),
    );
  expect(output()).not.toMatch(/hidden|hush|logback-ts (WARN|ERROR)/);
}
