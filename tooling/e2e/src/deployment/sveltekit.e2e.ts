import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SET_UP_MS } from '../tools.ts';
import { createDeployment, expectQuote } from './rig.ts';

const VITE = 'node_modules/vite/bin/vite.js';

const FILES = {
  'svelte.config.js': `import adapter from '@sveltejs/adapter-node'; export default { kit: { adapter: adapter() } };`,
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'; export default { plugins: [sveltekit()] };`,
  'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
  'src/routes/+server.js': `import { quote } from 'pricing'; export const GET = async () => new Response(await quote('kit'));`,
};

let app;

beforeAll(async () => {
  const dependencies = {
    '@sveltejs/kit': '2.70.4',
    '@sveltejs/adapter-node': '5.5.8',
    '@sveltejs/vite-plugin-svelte': '6.2.3',
    svelte: '5.63.0',
    vite: '7.3.8',
  };
  app = await createDeployment({ packages: ['classic', 'cli'], dependencies }, FILES);
  await app.command('init');
}, SET_UP_MS);

afterAll(() => app?.remove());

async function expectLines(server, format) {
  expect(await server.get('/')).toBe('quoted kit');
  await expectQuote(server.output, 'kit', format);
  expect(server.output()).toMatch(/requestId\W+[\da-f-]{36}/);
}

describe('SvelteKit, set up by init,', () => {
  test('logs in development', async () => {
    await expectLines(await app.serve([VITE, 'dev', '--host', '127.0.0.1', '--port', '{port}']), 'pretty');
  });

  test('logs in a build that runs beside node_modules', async () => {
    await app.run([VITE, 'build']);
    await expectLines(await app.serve(['build/index.js']), 'json');
  });

  test('logs in a build that bundles the packages, as it does devDependencies', async () => {
    app.write({ 'package.json': '{ "name": "app", "type": "module" }' });
    await app.run([VITE, 'build']);
    app.write({ 'build/package.json': '{ "type": "module" }' });
    await expectLines(await app.serve(['index.js'], { cwd: app.ship('build') }), 'json');
  });
});
