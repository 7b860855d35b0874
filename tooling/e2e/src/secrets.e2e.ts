// The errors and objects of real libraries, logged with no redaction configured.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import net from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { installConsoleBridge } from '@logback-ts/bridges/console';
import { configure, flush, shutdown } from '@logback-ts/classic';
import { getLogger } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import axios from 'axios';
import express from 'express';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { unpacked } from './servers.ts';
import { installTools, SET_UP_MS } from './tools.ts';

const LOOPBACK = '127.0.0.1';
let load;

beforeAll(async () => {
  const modules = await installTools({
    got: '14.6.6',
    ky: '1.14.3',
    ioredis: '5.8.2',
    redis: '5.9.0',
    pg: '8.23.1',
  });
  const require = createRequire(path.join(modules, 'index.js'));
  load = async (name) => (await import(pathToFileURL(require.resolve(name)).href)).default;
}, SET_UP_MS);

async function listen(server) {
  await once(server.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** Logs each value in the usual ways, as text and as JSON. No secret may show, and each readable text must. */
async function expectHidden(values, readable) {
  const folder = new Folder();
  const appender = (file, rest) => ({ type: 'file', file: folder.path(file), ...rest });
  configure({
    root: { appenders: [appender('out.log'), appender('out.json', { encoder: { type: 'json' } })] },
  });
  const log = getLogger('shop');
  const uninstall = installConsoleBridge();
  for (const value of values) {
    log.error('Failed', value);
    log.error('Failed with {}', value, { value }, new Error('outer', { cause: value }));
    console.error('Failed with %o', [value]);
  }
  uninstall();
  await flush();
  for (const text of [folder.read('out.log'), folder.read('out.json')]) {
    expect(text.match(/.{0,60}hush.{0,20}/g)).toBeNull();
    for (const part of readable) expect(text).toContain(part);
  }
  await shutdown();
}

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test('a failed call of axios, got or ky shows no password, token or key', async () => {
  const [got, ky] = [await load('got'), await load('ky')];
  const port = await listen(
    http.createServer((request, response) =>
      request.resume().on('end', () => response.writeHead(401, { 'set-cookie': 'sid=hush-sid' }).end()),
    ),
  );
  const url = `http://${LOOPBACK}:${port}/login?page=2&api_key=hush-query`;
  const login = { user: 'ann', password: 'hush-body' };
  const headers = { authorization: 'Bearer hush-header', 'x-api-key': 'hush-key' };
  const calls = [
    axios.post(url, login, { headers, proxy: false }),
    axios.post(url, new URLSearchParams(login), {
      auth: { username: 'ann', password: 'hush-basic' },
      proxy: false,
    }),
    axios.get(url.replace('//', '//ann:hush-url@'), { params: { token: 'hush-params' }, proxy: false }),
    got.post(url, { json: login, headers, retry: { limit: 0 } }),
    got.post(url, { form: login, username: 'ann', password: 'hush-basic', retry: { limit: 0 } }),
    ky.post(url, { json: login, headers, retry: 0 }),
  ];
  const errors = await Promise.all(calls.map(failureOf));
  await expectHidden(
    [...errors, ...errors.map((error) => error.response)],
    ['401', 'page=2&api_key=[REDACTED]', 'ann'],
  );
});

test("Express's error for malformed JSON, and its request, show no password", async () => {
  const seen = [];
  const app = express().use(express.json());
  app.use(
    (error, request, response, next) => (
      seen.push(error, request, request.rawHeaders),
      response.end(),
      void next
    ),
  );
  const port = await listen(http.createServer(app));
  for (const body of [
    '{"user":"ann","password":"hush-a",}',
    '{"user":"ann","password":hush-b}',
    '{"user":"ann","password":"hush-c',
    '{"user":"ann","password":\'hush-d\'}',
    '{"password":"hush","a":x}',
  ]) {
    const headers = { 'content-type': 'application/json', cookie: 'sid=hush-cookie' };
    await fetch(`http://${LOOPBACK}:${port}/login`, { method: 'POST', body, headers });
  }
  expect(seen).toHaveLength(15);
  await expectHidden(seen, ['entity.parse.failed', 'ann']);
});

test('a refused Redis login shows no password', async () => {
  const [Redis, { createClient }] = [await load('ioredis'), await load('redis')];
  const socket = new Folder().path('redis.sock');
  const server = spawn(unpacked('redis/bin/redis-server'), [
    '--port',
    '0',
    '--unixsocket',
    socket,
    '--requirepass',
    'right',
    '--save',
    '',
  ]);
  onTestFinished(() => void server.kill());
  await new Promise((resolve, reject) => {
    server.on('error', reject).stdout.on('data', (data) => /ready to accept/i.test(data) && resolve());
  });
  const values = [];
  for (const username of [undefined, 'ann']) {
    const client = new Redis({ path: socket, username, password: 'hush-ioredis', retryStrategy: () => null });
    values.push(
      ...(await once(
        client.on('error', () => {}),
        'never',
      ).catch((error) => [error])),
      client.options,
    );
    client.disconnect();
  }
  const client = createClient({ socket: { path: socket, reconnectStrategy: false }, password: 'hush-redis' });
  values.push(await failureOf(client.on('error', () => {}).connect()), client.options);
  await expectHidden(values, ['WRONGPASS']);
});

test("pg's client, pool and errors show no password", async () => {
  const pg = await load('pg');
  const port = await listen(net.createServer((socket) => socket.resume().end()));
  const connectionString = `postgres://app:hush-pg@${LOOPBACK}:${port}/shop`;
  const [client, pool] = [new pg.Client({ connectionString }), new pg.Pool({ connectionString })];
  const malformed = async () => new pg.Client('postgres://app:hush#pg@db.invalid:port/shop');
  const errors = await Promise.all([client.connect(), pool.query('SELECT 1'), malformed()].map(failureOf));
  await expectHidden([...errors, client, pool], ['Connection terminated', 'postgres://app:[REDACTED]@']);
  await pool.end();
});
