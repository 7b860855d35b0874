import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SET_UP_MS } from '../tools.ts';
import { createDeployment, expectQuote } from './rig.ts';

const NITRO = 'node_modules/nitropack/dist/cli/index.mjs';

const FILES = {
  'nitro.config.js': `export default { compatibilityDate: '2026-01-01', srcDir: 'server', noExternals: !!process.env.INLINE };`,
  'server/routes/index.js': `import { quote } from 'pricing'; export default defineEventHandler(() => quote('nitro'));`,
  // As in the manual.
  'server/plugins/request-id.js': `import { MDC } from '@logback-ts/slf4ts-api';
    export default defineNitroPlugin(({ h3App }) => {
      const { handler } = h3App;
      h3App.handler = (event) => MDC.run({ requestId: crypto.randomUUID() }, () => handler(event));
    });`,
};

let app;

beforeAll(async () => {
  app = await createDeployment(
    { packages: ['classic', 'cli'], dependencies: { nitropack: '2.14.0' } },
    FILES,
  );
  await app.command('init');
}, SET_UP_MS);

afterAll(() => app?.remove());

async function expectLines(server, format) {
  expect(await server.get('/')).toBe('quoted nitro');
  await expectQuote(server.output, 'nitro', format);
  expect(server.output()).toMatch(/requestId\W+[\da-f-]{36}/);
}

describe('Nitro, set up by init,', () => {
  test.each([
    ['traces', {}],
    ['inlines', { INLINE: '1' }],
  ])('logs in a build that %s the packages', async (_, env) => {
    await app.run([NITRO, 'build'], env);
    await expectLines(await app.serve(['server/index.mjs'], { cwd: app.ship('.output') }), 'json');
  });

  test('logs in development', async () => {
    const server = await app.serve([NITRO, 'dev', '--host', '127.0.0.1', '--port', '{port}']);
    await expect.poll(server.output, { timeout: 120_000 }).toMatch(/built in/);
    await expectLines(server, 'pretty');
  });
});
