import fs from 'node:fs';
import path from 'node:path';
import { Folder, installPacked, npm, packAll, ROOT } from '@logback-ts/testing';
import { HttpPeer } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

const EXAMPLE = path.join(ROOT, 'examples/plugin');
const { devDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
const COMPILER = { typescript: devDependencies.typescript, '@types/node': devDependencies['@types/node'] };

/** A second plugin and the released way to add a type, beside the example in one configuration. */
const TYPED = `import { defineConfig } from '@logback-ts/classic';
import { CustomLog, type CustomLogConfiguration, FileAppender, HttpAppender, MatchFilter, option, OtlpAppender, type SettingsOf } from '@logback-ts/core';
import 'example-plugin';

declare module '@logback-ts/core' {
  interface PluginComponents { other: { appender: { pager: { team: string } } } }
}
declare module '@logback-ts/classic' {
  interface CustomComponents { appender: { mine: { size: number } } }
}
export default defineConfig({
  appenders: {
    a: { type: 'warehouse', url: 'http://127.0.0.1', apiKey: 'k', table: 't' },
    b: { type: 'pager', team: 'ops' },
    c: { type: 'mine', size: 1 },
    d: { type: 'console', layout: { type: 'csv', columns: ['total'] } },
    // @ts-expect-error
    e: { type: 'warehouse', url: 'http://127.0.0.1', apiKey: 'k' },
  },
});

export const own = { next: option.appender(''), tls: option.tls(''), url: option.url(''), key: option.eventText('') };
export class Own extends FileAppender {
  static override readonly options = { ...FileAppender.options, ...own };
  declare protected readonly settings: SettingsOf<typeof own>;
  protected override open() { return super.open(); }
  parts() { return [this.file, this.context.values, this.context.domain, this.context.words] as const; }
}

// As programs were written against the first release, which read the settings with their types.
export class Posting extends HttpAppender {
  sizes() { return [this.settings.url.length, this.settings.batchSize.toFixed(), this.settings.method] as const; }
  // @ts-expect-error
  typo() { return this.settings.uri; }
  protected override async onStop(): Promise<void> { await super.onStop(); }
}
export class Exporting extends OtlpAppender {
  names() { return Object.values(this.settings.headers ?? {}).map((value) => value.length); }
}
export class Again extends HttpAppender {
  declare protected readonly settings: SettingsOf<typeof own>;
}
// @ts-expect-error it is exported only as a type
export const base = MatchFilter;

export const audit = new CustomLog<{ actor: string }>({ name: 'audit' });
audit.configure({ appenders: { a: { type: 'pager', team: 'ops', }, b: { type: 'file', file: 'a', pattern: '%m' } } });
export const copy = (configuration: CustomLogConfiguration<{ actor: string }>) => configuration;
// @ts-expect-error
audit.write({ message: 'Paid', fields: {} });
`;

test(
  'the example plugin compiles with declarations, packs, and works from a YAML file',
  { timeout: 600_000 },
  async () => {
    const folder = new Folder({
      'app/logback.yaml': fs.readFileSync(path.join(EXAMPLE, 'logback.yaml'), 'utf8'),
      'app/typed.ts': TYPED,
      'app/main.js': `import { getLogger } from '@logback-ts/slf4ts-api';
      for (const total of [1, 2, 3]) getLogger('shop').info('Paid', { total });`,
    });
    const app = folder.path('app');
    await installPacked(app, await packAll(folder.path('packed')), {
      packages: ['classic'],
      dependencies: COMPILER,
    });

    // Below the application, the plugin's source finds the packed core and the compiler.
    const filter = (file) => !['node_modules', 'dist'].includes(path.basename(file));
    fs.cpSync(EXAMPLE, folder.path('app/plugin'), { recursive: true, filter });
    await npm(['pack', '--pack-destination', folder.path('packed')], folder.path('app/plugin'));
    fs.rmSync(folder.path('app/plugin'), { recursive: true });
    const tarball = folder.path('packed/example-plugin-0.0.0.tgz');
    await npm(['install', '--prefer-offline', '--no-audit', '--no-fund', tarball], app);
    await npm(['pkg', 'set', 'logback-ts.plugins[]=example-plugin'], app);
    const flags = '--strict --declaration --module nodenext --types node --outDir out typed.ts';
    await npm(['exec', '--', 'tsc', ...flags.split(' ')], app);
    expect(folder.read('app/out/typed.d.ts')).not.toContain('internal');

    const answers = [['ok', 'busy', 'too cheap'], ['ok']];
    const peer = await new HttpPeer((response, _, i) =>
      response.end(JSON.stringify({ results: answers[i] })),
    ).up();
    const env = { WAREHOUSE_URL: peer.url, WAREHOUSE_KEY: 'key-123456' };
    const { code, stderr } = await folder.run([folder.path('app/main.js')], { env, cwd: app });
    expect([code, stderr]).toEqual([0, expect.stringContaining('too cheap')]);
    expect(peer.requests[0]).toMatchObject({ url: '/v1/rows', headers: { 'x-api-key': 'key-123456' } });
    const totals = peer.requests.map(({ body }) => JSON.parse(body).rows.map(({ total }) => total));
    expect(totals).toEqual([[1, 2, 3], [2]]);
    expect(folder.read('app/orders.csv')).toMatch(/^"time","message","total"\n("[^"]+","Paid","\d"\n){3}$/);
  },
);
