import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SET_UP_MS } from '../tools.ts';
import { createDeployment, expectQuote } from './rig.ts';

let app;

beforeAll(async () => {
  const dependencies = { miniflare: '4.20260730.0', hono: '^4.10.0', '@cloudflare/workers-types': '^4' };
  app = await createDeployment({ packages: ['classic', 'access', 'cli'], dependencies }, {});
  await app.command('init');
}, SET_UP_MS);

afterAll(() => app?.remove());

/** Bundles a module under wrangler's export conditions, and runs it in workerd. */
async function deploy(source, compatibilityFlags = ['nodejs_compat'], compatibilityDate = '2026-07-01') {
  app.write({ 'src/index.js': source });
  const { outputFiles, warnings } = await build({
    entryPoints: [path.join(app.root, 'src/index.js')],
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  });
  expect(warnings).toEqual([]);
  const { Miniflare } = createRequire(path.join(app.root, 'package.json'))('miniflare');
  let output = '';
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'index.js', contents: outputFiles[0].text }],
    cf: false,
    host: '127.0.0.1',
    compatibilityDate,
    compatibilityFlags,
    handleRuntimeStdio: (...streams) =>
      streams.forEach((stream) => stream.on('data', (text) => (output += text))),
  });
  onTestFinished(() => worker.dispose());
  const base = await worker.ready;
  return { output: () => output, get: async (target) => (await fetch(new URL(target, base))).text() };
}

/** A collector that answers slowly, so that requests overlap with a batch that is under way. */
async function collector() {
  let received = '';
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    received += request.headers['content-encoding'] ? gunzipSync(body) : body;
    setTimeout(() => response.end('{}'), 200);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${server.address().port}/v1/logs`,
    expect: (pattern, texts) =>
      expect
        .poll(() => [...new Set(received.match(pattern))].sort(), { timeout: 20_000 })
        .toEqual(texts.toSorted()),
  };
}

test.each(['2024-09-23', '2026-07-01'])(
  "a Worker of %s, set up by init, logs a library's error under each request's id",
  async (date) => {
    const worker = await deploy(
      `import { quote } from 'pricing';
    import { withFlush } from './logging';
    export default withFlush({ fetch: async (request) => new Response(await quote(request.url.at(-1))) });`,
      undefined,
      date,
    );
    expect(await Promise.all(['/a', '/b'].map(worker.get))).toEqual(['quoted a', 'quoted b']);
    for (const id of ['a', 'b']) await expectQuote(worker.output, id, 'json');
  },
);

test.each(['http', 'otlp'])(
  '%s delivers the lines of module level, overlapping requests and background work',
  async (type) => {
    const sink = await collector();
    const worker = await deploy(`import { configure, withFlush } from '@logback-ts/classic';
    import { getLogger } from '@logback-ts/slf4ts-api';
    configure({ root: { appenders: [{ type: '${type}', url: '${sink.url}' }] } });
    const log = getLogger('shop');
    log.info('line module');
    export default withFlush({ fetch(request, env, context) {
      const id = request.url.at(-1);
      log.info('line {}', id);
      context.waitUntil(scheduler.wait(50).then(() => log.info('line after_{}', id)));
      return new Response('ok');
    } });`);
    const linesOf = (ids) => ['line module', ...[...ids].flatMap((id) => [`line ${id}`, `line after_${id}`])];
    for (const id of 'abc') await worker.get(`/${id}`);
    await sink.expect(/line \w+/g, linesOf('abc'));
    await worker.get('/d');
    await sink.expect(/line \w+/g, linesOf('abcd'));
    expect(worker.output()).toBe('');
  },
);

describe.each([
  ['log.fetch', `export default { fetch: log.fetch(answer) };`],
  ['log.hono', `export default new Hono().use(log.hono).get('*', (context) => answer(context.req.raw));`],
])('%s', (_, main) => {
  test.each([
    [['nodejs_compat'], '2026-07-01'],
    [[], '2026-07-01'],
    [['nodejs_compat'], '2024-09-23'],
  ])('with the flags %j of %s passes each body on, and delivers its event', async (flags, date) => {
    const sink = await collector();
    const worker = await deploy(
      `import { accessLog } from '@logback-ts/access';
      import { Hono } from 'hono';
      const log = accessLog({ appenders: { out: { type: 'http', url: '${sink.url}', pattern: 'got %U %s %b%n' } } });
      let left = 5;
      const slowly = { async pull(out) { await scheduler.wait(10); left-- ? out.enqueue(new TextEncoder().encode('ab')) : out.close(); } };
      const bodies = { short: () => 'hello', empty: () => '', long: () => 'x'.repeat(300000), stream: () => new ReadableStream(slowly) };
      const answer = (request) => new Response(bodies[request.url.split('/').at(-1)]());
      ${main}`,
      flags,
      date,
    );
    const bodies = await Promise.all(['/short', '/empty', '/long', '/stream'].map(worker.get));
    expect(bodies).toEqual(['hello', '', 'x'.repeat(300_000), 'ababababab']);
    await sink.expect(/got \S+ \d+ [\d-]+/g, [
      'got /short 200 5',
      'got /empty 200 0',
      'got /long 200 300000',
      'got /stream 200 10',
    ]);
    expect(worker.output()).toBe('');
  });
});
