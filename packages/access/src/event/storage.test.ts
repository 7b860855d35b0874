import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { BatchAppender } from '@logback-ts/core';
import { Folder } from '@logback-ts/testing';
import express from 'express';
import { expect, test } from 'vitest';
import { listen, Recording, send } from '../../test/harness.ts';

const PATTERN =
  '%t{ISO8601, UTC} %h %A %v %u %r %s %b %D %route %outcome %X %sessionID %i %o %reqCookie{theme} ' +
  '%reqParameter{sku} %reqParameter{password} %reqAttribute{plan} %requestContent %responseContent';

class Table extends BatchAppender {
  isDown = false;
  events = [];

  async send(batch) {
    if (this.isDown) throw new Error('down');
    this.events.push(...batch);
  }
}

const table = (folder, isDown = false) =>
  Object.assign(new Table({ pattern: PATTERN, spoolDir: folder.root, flushTimeout: isDown ? 10 : '30s' }), {
    isDown,
  });

async function readBack(folder) {
  const mine = table(folder);
  await new Recording({ appenders: { mine } }).log.flush();
  expect(mine.stats).toEqual({ written: 1, dropped: 0, queued: 0 });
  return { event: mine.events[0], line: mine.layout.doLayout(mine.events[0]) };
}

test('a spooled request prints as it would have, and the disk has no secret and no unnamed cookie', async () => {
  const folder = new Folder();
  const mine = table(folder, true);
  const seen = new Recording({ appenders: { mine }, tee: true, trustProxy: 'loopback' });
  const app = express().use(seen.log, express.json());
  app.post('/orders/:id', (request, response) => {
    request.sessionID = 's1';
    response.locals.plan = { tier: 'gold', apiKey: 'hunter2' };
    response.cookie('sid', 'hunter2').status(201).json({ token: 'hunter2' });
  });
  await send(await listen(http.createServer(app)), '/orders/5?sku=1&access_token=hunter2', {
    body: '{"sku":"é","password":"hunter2"}',
    auth: 'ada:hunter2',
    headers: {
      ...{ 'content-type': 'application/json', cookie: 'sid=hunter2; theme=dark' },
      ...{ host: 'shop.test', 'x-forwarded-for': '192.0.2.7', 'x-request-id': 'r1' },
    },
  });
  const live = await seen.event();
  const line = mine.layout.doLayout(live);
  await seen.log.stop();
  expect(folder.read(fs.readdirSync(folder.root)[0])).not.toMatch(/hunter2|YWRh/);
  const stored = await readBack(folder);
  expect(line).toMatch(/192.0.2.7 127.0.0.1 shop.test ada .* s1 .* dark \[1, é\] \[REDACTED\] .*gold/);
  expect([stored.line, stored.event.toJSON()]).toEqual([line, live.toJSON()]);
});

test('a spool of format 1 is sent whole', async () => {
  const folder = new Folder();
  fs.cpSync(path.join(import.meta.dirname, '../../test/fixtures/spool-1'), folder.root, { recursive: true });
  const { event } = await readBack(folder);
  expect(event.toJSON()).toMatchObject({
    ...{ method: 'POST', route: '/orders/:id', status: 201, user: 'ada' },
    ...{ remoteAddress: '192.0.2.7', host: 'shop.test', requestId: 'r1' },
  });
  expect([event.cookie('theme'), event.parameter('sku')]).toEqual(['dark', ['1', 'é']]);
});

test('a cookie that only a refused configuration has named does not reach the spool', async () => {
  const folder = new Folder();
  const mine = Object.assign(new Table({ spoolDir: folder.root, flushTimeout: 10 }), { isDown: true });
  const { log } = new Recording({ appenders: { mine } });
  const out = { type: 'console', pattern: '%reqCookie{sid}', colour: true };
  expect(() => log.configure({ appenders: { out } })).toThrow('colour');
  await log.fetch(() => new Response())(
    new Request('http://127.0.0.1/cart', { headers: { cookie: 'sid=s3cret' } }),
  );
  await log.stop();
  const spooled = folder.read(fs.readdirSync(folder.root)[0]);
  expect([spooled.includes('/cart'), spooled.includes('s3cret')]).toEqual([true, false]);
});
