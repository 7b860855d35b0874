import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SET_UP_MS } from '../tools.ts';
import { createDeployment, expectQuote } from './rig.ts';

const NEXT = 'node_modules/next/dist/bin/next';

// Importing `flush` puts a copy of classic into the route, beside the one in the instrumentation.
const route = (runtime) => `import { flush } from '@logback-ts/classic';
  import { after } from 'next/server';
  import { quote } from 'pricing';
  export const runtime = '${runtime}';
  export const dynamic = 'force-dynamic';
  export async function GET() {
    after(flush);
    return new Response(await quote('${runtime}'));
  }`;

const FILES = {
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "moduleResolution": "bundler", "module": "esnext" } }',
  'next.config.js': `export default { output: 'standalone', experimental: { cpus: 1 } };`,
  'app/layout.tsx': `export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;`,
  // As in the manual: each server component opens a scope with the request's values.
  'app/page.tsx': `import { MDC } from '@logback-ts/slf4ts-api';
    import { quote } from 'pricing';
    import { cache } from 'react';
    export const dynamic = 'force-dynamic';
    const requestValues = cache(() => ({ requestId: crypto.randomUUID() }));
    async function Child() { return <i>{await MDC.run(requestValues(), () => quote('child'))}</i>; }
    export default async function Page() { return <p>{await MDC.run(requestValues(), () => quote('page'))}<Child /></p>; }`,
  'app/nodejs/route.ts': route('nodejs'),
  'app/edge/route.ts': route('edge'),
  'middleware.ts': `import { quote } from 'pricing';
    export const config = { matcher: '/middleware' };
    export const middleware = async () => new Response(await quote('middleware'));`,
};

let app;

beforeAll(async () => {
  const dependencies = {
    next: '16.5.3',
    react: '19.3.1',
    'react-dom': '19.3.1',
    typescript: '5.9.3',
    '@types/react': '19.3.4',
    '@types/node': '20.19.43',
  };
  app = await createDeployment({ packages: ['classic', 'cli'], dependencies }, FILES);
  await app.command('init');
}, SET_UP_MS);

afterAll(() => app?.remove());

async function expectLines(server, format) {
  for (const id of ['nodejs', 'page', 'edge', 'middleware']) {
    expect(await server.get(id === 'page' ? '/' : `/${id}`)).toContain(`quoted ${id}`);
    await expectQuote(server.output, id, format);
  }
  await expectQuote(server.output, 'child', format);
  const ids = server.output().match(/(?<=requestId\W+)[\da-f-]{36}/g);
  expect(ids).toEqual([expect.any(String), ids[0]]);
}

describe.each(['--turbopack', '--webpack'])('Next.js with %s, set up by init,', (bundler) => {
  test('logs from both runtimes in a standalone build, which has no warning about us', async () => {
    expect(await app.run([NEXT, 'build', bundler])).not.toMatch(/logback-ts|slf4ts/);
    await expectLines(await app.serve(['server.js'], { cwd: app.ship('.next/standalone') }), 'json');
  });

  test('logs from both runtimes in development', async () => {
    const server = await app.serve([NEXT, 'dev', bundler, '--hostname', '127.0.0.1']);
    await expectLines(server, 'pretty');
    expect(server.output()).not.toMatch(/Node\.js API|Critical dependency/);
  });
});
