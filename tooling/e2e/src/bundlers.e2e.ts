import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { Folder, launchChromium } from '@logback-ts/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { installBundlers } from './bundle.ts';
import { createInstallation, SET_UP_MS } from './tools.ts';

const SERVER = `
  import { configure, flush } from '@logback-ts/classic';
  import { installConsoleBridge } from '@logback-ts/bridges/console';
  import { installDebugBridge } from '@logback-ts/bridges/debug';
  import { getLogger, MDC } from '@logback-ts/slf4ts-api';
  const pattern = '%logger %msg %X{id}%n';
  const rollingPolicy = { type: 'size-and-time', fileNamePattern: 'logs/app.%d.%i.log.gz', maxFileSize: 16 };
  const appenders = { out: { type: 'console', pattern }, file: { type: 'rolling-file', file: 'logs/app.log', rollingPolicy } };
  if (process.argv[2] === 'code') configure({ appenders, root: { appenders: ['out', 'file'] } });
  // Node prints an uncaught error after its line of source, and cuts both short when that line is a whole bundle.
  else if (process.argv[2]) try { configure(process.argv[2]); } catch (error) { console.error(error.message); process.exit(1); }
  installConsoleBridge();
  installDebugBridge({ debug: createDebug });
  MDC.run({ id: 7 }, async () => {
    getLogger('shop').info('{}', await 'facade');
    console.log('%s', 'console');
    createDebug('a:b')('%s', 'debug');
    await flush();
  });`;

const PAGE = `
  import { configure, getContext } from '@logback-ts/classic';
  import { installConsoleBridge } from '@logback-ts/bridges/console';
  import { installDebugBridge } from '@logback-ts/bridges/debug';
  import { getLogger, MDC } from '@logback-ts/slf4ts-api';
  import createDebug from 'debug';
  const log = getLogger('shop.cart');
  log.info('unconfigured');
  configure({
    appenders: { text: { type: 'console', pattern: '%d{yyyy} %level %logger{0} %msg %kvp%n%nopex' }, json: { type: 'console', encoder: { type: 'json' } } },
    root: { level: 'info', appenders: ['text'] },
    loggers: { audit: { appenders: ['json'], additivity: false }, a: 'debug' },
  });
  log.debug('hidden');
  getContext().getLogger('shop').setLevel('debug');
  log.debug('100%c of {}', 'héllo', { token: 'x' });
  MDC.run({ id: 7 }, () => getLogger('audit').error({ user: { password: 'x' } }, 'failed', new Error('boom')));
  installConsoleBridge({ uncaught: true });
  installDebugBridge({ debug: createDebug });
  console.warn('%d bridged', 1);
  createDebug('a:b')('%s', 'debug');
  setTimeout(() => { throw new Error('late'); });`;

const FILES = {
  'logback.yaml': `appenders: { out: { type: console, pattern: '%logger %msg %X{id}%n' } }\nroot: { appenders: [out] }`,
  'other.json': `{ "appenders": { "out": { "type": "console", "pattern": "%logger %msg %X{id}%n" } }, // a comment
    "root": { "appenders": ["out"], "filters": [{ "type": "evaluator", "expression": "message == 'x'", "onMatch": "DENY" }] } }`,
  'other.xml': `<configuration>
    <appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%logger %msg %X{id}%n</pattern></encoder></appender>
    <root level="debug"><appender-ref ref="out"/></root></configuration>`,
  'other.properties': `log4j.rootLogger=DEBUG, out\nlog4j.appender.out=org.apache.log4j.ConsoleAppender
    log4j.appender.out.layout=org.apache.log4j.PatternLayout\nlog4j.appender.out.layout.ConversionPattern=%c %m %X{id}%n`,
};

const LOGGED = { code: 0, stdout: 'shop facade 7\nconsole console 7\na.b debug 7\n', stderr: '' };
const HINT = `import '@logback-ts/classic/formats'`;

let app;
let bundle;

beforeAll(async () => {
  const options = {
    packages: ['classic', 'bridges'],
    dependencies: { debug: '4.4.3', 'supports-color': '8.1.1' },
  };
  [bundle, app] = await Promise.all([installBundlers(), createInstallation(options)]);
  app.write({ 'page.js': PAGE });
}, SET_UP_MS);

afterAll(() => app?.remove());

describe.each([
  ['esbuild', 'esm'],
  ['esbuild', 'cjs'],
  ['webpack', 'cjs'],
  ['vite', 'esm'],
])('a server bundled by %s as %s, far from any node_modules,', (bundler, format) => {
  const name = format === 'esm' ? 'main.mjs' : 'main.cjs';
  // The Node entry of debug calls `require`, which esbuild's ESM output does not have.
  const debug = bundler === 'esbuild' && format === 'esm' ? 'debug/src/browser.js' : 'debug';
  async function deploy(prelude) {
    app.write({ 'server.js': `${prelude}; import createDebug from '${debug}'; ${SERVER}` });
    const script = await bundle(path.join(app.root, 'server.js'), { bundler, format, platform: 'node' });
    return new Folder({ ...FILES, [name]: script });
  }

  test('logs and rolls when configured in code or YAML, and names the import that XML needs', async () => {
    const folder = await deploy('');
    expect(await folder.run([name, 'code'])).toMatchObject(LOGGED);
    expect(fs.readdirSync(folder.path('logs'))).toContainEqual(expect.stringMatching(/\.gz$/));

    const explicit = await folder.run([name, 'other.xml']);
    expect([explicit.code, explicit.stderr.includes(`or add: ${HINT}\n`)]).toEqual([1, true]);
    expect(await folder.run([name])).toMatchObject(LOGGED);
  });

  test('reads every format with that import', async () => {
    const folder = await deploy(HINT);
    for (const args of [[], ['other.json'], ['other.xml'], ['other.properties']]) {
      expect(await folder.run([name, ...args]), args[0]).toMatchObject(LOGGED);
    }
  });
});

async function serve(script) {
  const server = http.createServer(({ url }, response) => {
    const [type, body] =
      url === '/page.js'
        ? ['text/javascript', script]
        : ['text/html', '<link rel="icon" href="data:,"><script type="module" src="/page.js"></script>'];
    const policy = `default-src 'none'; script-src 'self'; img-src data:`;
    response
      .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': policy })
      .end(body);
  });
  onTestFinished(() => void server.close());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}/`;
}

describe('in Chromium, under a policy that forbids eval,', () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()) && (() => browser.close()));

  test.each(['esbuild', 'webpack', 'vite'])(
    'a page bundled by %s logs, redacts and bridges',
    async (bundler) => {
      const script = await bundle(path.join(app.root, 'page.js'), {
        bundler,
        format: 'esm',
        platform: 'browser',
      });
      // The page's own attempt shows that the policy is in force, and that it alone broke it.
      const probe = `const broken = []; addEventListener('securitypolicyviolation', (event) => broken.push(event.lineNumber));
      setTimeout(() => { try { eval('1'); } catch (error) { globalThis.refusal = error.name; globalThis.broken = broken; } });`;
      const page = await browser.newPage();
      const lines = [];
      page.on('console', (message) => lines.push(`${message.type()} ${message.text().replace(/^%s /, '')}`));
      await page.goto(await serve(`{${probe}}\n${script}`));
      await expect.poll(() => lines.at(-1), { timeout: 60_000 }).toContain('FATAL');
      await expect
        .poll(() => page.evaluate('[globalThis.refusal, globalThis.broken]'))
        .toEqual(['EvalError', [2]]);

      const year = new Date().getFullYear();
      expect(lines).toEqual([
        expect.stringMatching(/^info .* INFO +shop\.cart - unconfigured$/),
        `debug ${year} DEBUG cart 100%c of héllo token="[REDACTED]"`,
        expect.stringMatching(
          /^error \{.*"logger":"audit".*"id":7,"user":\{"password":"\[REDACTED\]"\}.*"boom"/,
        ),
        `warning ${year} WARN console 1 bridged `,
        `debug ${year} DEBUG b debug `,
        `error ${year} FATAL process Uncaught exception: late `,
      ]);
    },
  );
});
