// Compiles and runs the recipes of docs/library-loggers.md, as they are printed there, with the real libraries.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '@logback-ts/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createDeployment } from './deployment/rig.ts';
import { SET_UP_MS } from './tools.ts';

const LIBRARIES = {
  '@apollo/server': '5.5.4',
  '@aws-sdk/client-s3': '3.1194.0',
  '@azure/logger': '1.3.0',
  '@electric-sql/pglite': '0.6.3',
  '@electric-sql/pglite-socket': '0.3.4',
  '@opentelemetry/api': '1.10.0',
  '@prisma/adapter-pg': '7.10.1',
  '@prisma/client': '7.10.1',
  '@sentry/node': '11.27.0',
  '@slack/bolt': '5.2.0',
  '@types/pg': '8.23.1',
  'drizzle-orm': '0.45.4',
  graphql: '16.15.0',
  kafkajs: '2.2.4',
  knex: '3.3.0',
  pg: '8.23.1',
  prisma: '7.10.1',
  sequelize: '6.37.8',
  typeorm: '1.1.4',
  vite: '8.4.5',
};

/** The `{}` and the `%d` must come out as they are, and the bound value not at all. */
const select = (parameter) => `SELECT '{}' AS empty, '%d' AS percent, ${parameter}::text AS bound`;
const statement = (logger) => ({ logger, level: 'DEBUG', message: expect.stringContaining(select('$1')) });
const timed = (logger) => ({ ...statement(logger), durationMs: expect.any(Number) });

const POSTGRES = `import { PGlite } from '@electric-sql/pglite';
  import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
  const postgres = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0, maxConnections: 5 });
  await postgres.start();
  process.env.DATABASE_URL = 'postgres://postgres:postgres@' + postgres.getServerConn() + '/postgres';`;

/** Starts an HTTP server on loopback, and leaves its host and port in `address`. */
const serve = (handler) => `import { once } from 'node:events';
  import http from 'node:http';
  const server = http.createServer(${handler}).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = '127.0.0.1:' + server.address().port;`;

/** By the package that a recipe imports: what it needs first, a use of its exports, and events that this must give. */
const USES = {
  sequelize: {
    before: POSTGRES,
    use: `await recipe.sequelize.query("${select('$1')}", { bind: ['hunter2'] });`,
    events: [timed('db.sequelize')],
  },
  typeorm: {
    before: POSTGRES,
    use: `await recipe.dataSource.initialize();
      await recipe.dataSource.query("${select('$1')}", ['hunter2']);
      await recipe.dataSource.query('SELECT $1 FROM absent', ['hunter2']).catch(() => {});`,
    events: [
      statement('db.typeorm'),
      { level: 'ERROR', message: expect.stringMatching(/FROM absent failed: .*does not exist/) },
    ],
  },
  '@prisma/adapter-pg': {
    before: POSTGRES,
    use: `await recipe.prisma.$queryRawUnsafe("${select('$1')}", 'hunter2');
      await recipe.prisma.user.findMany().catch(() => {});`,
    events: [
      timed('db.prisma'),
      { logger: 'db.prisma', level: 'ERROR', message: expect.stringContaining('does not exist') },
    ],
  },
  'drizzle-orm/node-postgres': {
    before: `${POSTGRES} import { sql } from 'drizzle-orm';`,
    use: `await recipe.db.execute(sql\`${select("${'hunter2'}")}\`);`,
    events: [statement('db.drizzle')],
  },
  knex: {
    before: POSTGRES,
    use: `await recipe.db.raw("${select('?')}", ['hunter2']);
      recipe.db('users').limit('many');`,
    events: [
      statement('db.knex'),
      { logger: 'db.knex', level: 'WARN', message: 'A valid integer must be provided to limit' },
    ],
  },
  kafkajs: {
    before: `${serve('')}
      server.on('connection', (socket) => socket.resetAndDestroy());
      process.env.KAFKA_BROKER = address;`,
    use: `await recipe.kafka.producer({ retry: { retries: 0 } }).connect().catch(() => {});`,
    events: [
      { logger: 'kafka', level: 'WARN', message: expect.stringContaining('partitioner') },
      { logger: 'kafka.Connection', level: 'DEBUG', message: 'Connecting', clientId: 'kafkajs' },
      { logger: 'kafka.Connection', level: 'ERROR', broker: expect.stringContaining('127.0.0.1') },
    ],
  },
  '@aws-sdk/client-s3': {
    before: `${serve(`(request, response) => response.writeHead(request.method === 'PUT' ? 200 : 403).end()`)}
      import { GetObjectCommand, PutObjectCommand } from '@aws-sdk/client-s3';
      Object.assign(process.env, {
        AWS_ENDPOINT_URL: 'http://' + address,
        AWS_REGION: 'eu-west-1',
        AWS_ACCESS_KEY_ID: 'id',
        AWS_SECRET_ACCESS_KEY: 'hunter2',
        AWS_EC2_METADATA_DISABLED: 'true',
      });`,
    use: `const object = { Bucket: 'shop', Key: 'a' };
      await recipe.s3.send(new PutObjectCommand({ ...object, Body: 'a', Metadata: { password: 'hunter2' } }));
      await recipe.s3.send(new GetObjectCommand(object)).catch(() => {});`,
    events: [
      { level: 'INFO', message: expect.stringMatching(/PutObjectCommand[^]*password: '\[REDACTED]'/) },
      { logger: 'aws.s3', level: 'ERROR', message: expect.stringMatching(/GetObjectCommand[^]*403/) },
    ],
  },
  '@apollo/server': {
    use: `recipe.apollo.addPlugin({ requestDidStart() { throw new Error('bad plugin'); } });
      await recipe.apollo.executeOperation({ query: '{ hello }' }).catch(() => {});`,
    events: [{ logger: 'apollo', level: 'ERROR', message: expect.stringContaining('bad plugin') }],
  },
  '@opentelemetry/api': {
    before: `import { context, diag } from '@opentelemetry/api';`,
    use: `diag.createComponentLogger({ namespace: 'http' }).verbose('sent', { token: 'hunter2' });
      context.setGlobalContextManager({});
      context.setGlobalContextManager({});`,
    events: [
      { logger: 'otel', level: 'TRACE', message: "http sent { token: '[REDACTED]' }" },
      { logger: 'otel', level: 'ERROR', message: expect.stringContaining('duplicate registration') },
    ],
  },
  '@azure/logger': {
    before: `import { createClientLogger } from '@azure/logger';`,
    use: `createClientLogger('storage').warning('Retry %d', 2, { password: 'hunter2' });`,
    events: [{ level: 'WARN', message: "azure:storage:warning Retry 2 { password: '[REDACTED]' }" }],
  },
  vite: {
    before: `import { createServer } from 'vite';`,
    use: `const options = { configFile: false, server: { host: '127.0.0.1', port: 0, watch: null } };
      (await (await createServer({ ...recipe, ...options })).listen()).printUrls();`,
    events: [{ logger: 'vite', level: 'INFO', message: expect.stringContaining('http://127.0.0.1:') }],
  },
  '@slack/bolt': {
    before: `import { App } from '@slack/bolt';`,
    use: `const app = new App({ ...recipe, signingSecret: 'hunter2', authorize: async () => ({}) });
      await app.processEvent({ body: {}, ack() {} });`,
    events: [
      { logger: 'slack', level: 'WARN', message: expect.stringContaining('type of an incoming event') },
    ],
  },
};

const page = fs.readFileSync(path.join(ROOT, 'docs/library-loggers.md'), 'utf8');
const recipes = [...page.matchAll(/^```ts recipe\n([^]*?)^```$/gm)].map(([, text]) => {
  const library = /from '(?!@logback-ts)(.*)'/.exec(text)[1];
  return { library, text, file: library.replace(/\W/g, '') };
});

const FILES = {
  ...Object.fromEntries(recipes.map(({ file, text }) => [`src/${file}.ts`, text])),
  'logback.yaml': `appenders: { out: { type: console, encoder: { type: json } } }\nroot: { level: trace, appenders: [out] }`,
  'schema.prisma': `generator client {
      provider = "prisma-client"
      output = "src/generated/prisma"
      importFileExtension = "js"
    }
    datasource db {
      provider = "postgresql"
    }
    model User {
      id Int @id
    }`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'nodenext',
      strict: true,
      skipLibCheck: true,
      types: ['node'],
      rootDir: 'src',
    },
    include: ['src'],
  }),
};

let app;

beforeAll(async () => {
  app = await createDeployment(
    { packages: ['classic', 'bridges'], dependencies: LIBRARIES, ignoreScripts: true },
    FILES,
  );
  // Generating needs no schema engine, but Prisma downloads one unless it is given a file.
  const offline = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await app.run(['node_modules/prisma/build/index.js', 'generate'], offline);
  await app.run([path.join(ROOT, 'node_modules/typescript/bin/tsc')]);
}, SET_UP_MS);

afterAll(() => app?.remove());

/** Runs a program, all of whose output must be events. */
async function eventsOf(program, env?) {
  app.write({ 'main.js': `${program}\nprocess.exit();` });
  const output = await app.run(['--no-warnings', 'main.js'], env);
  const lines = output.trimEnd().split('\n');
  expect(lines.filter((line) => !line.startsWith('{"'))).toEqual([]);
  return lines.map((line) => JSON.parse(line));
}

test('each library has one recipe', () => {
  expect(recipes.map(({ library }) => library).sort()).toEqual(Object.keys(USES).sort());
});

test.each(recipes)('the recipe for $library logs its lines, and no secret', async ({ library, file }) => {
  const { before = '', use, events } = USES[library];
  const logged = await eventsOf(`${before}\nconst recipe = await import('./src/${file}.js');\n${use}`);
  expect(logged).toEqual(expect.arrayContaining(events.map((event) => expect.objectContaining(event))));
  expect(JSON.stringify(logged)).not.toMatch(/hunter2|\\u001b/);
});

const ORDERS = ['initSentry(); installConsoleBridge();', 'installConsoleBridge(); initSentry();'];

// Sentry wraps the console in another way on AWS Lambda.
test.each(ORDERS.flatMap((order) => [{}, { LAMBDA_TASK_ROOT: '.' }].map((env) => [order, env])))(
  'a console call reaches both the log and Sentry once, after %s with %j',
  async (order, env) => {
    const logged = await eventsOf(
      `import { installConsoleBridge } from '@logback-ts/bridges/console';
      import { getLogger } from '@logback-ts/slf4ts-api';
      import * as Sentry from '@sentry/node';
      const sent = [];
      const initSentry = () => Sentry.init({
        dsn: 'http://key@127.0.0.1/1',
        transport: (options) => Sentry.createTransport(options, async () => ({})),
        defaultIntegrations: [Sentry.consoleIntegration(), Sentry.captureConsoleIntegration({ levels: ['error'] })],
        beforeSend: ({ message, breadcrumbs }) => (sent.push([message, ...breadcrumbs.map((crumb) => crumb.message)]), null),
      });
      ${order}
      console.log('Opened');
      console.error('Failed');
      await Sentry.flush();
      getLogger('sentry').info({ sent }, 'Sent');`,
      env,
    );
    expect(logged.map(({ message }) => message)).toEqual(['Opened', 'Failed', 'Sent']);
    expect(logged[2].sent).toEqual([['Failed', 'Opened', 'Failed']]);
  },
);
