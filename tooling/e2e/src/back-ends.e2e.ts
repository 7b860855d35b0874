import fs from 'node:fs';
import path from 'node:path';
import { Folder, ROOT } from '@logback-ts/testing';
import { LOOPBACK, numbersIn, range, shipper } from '@logback-ts/testing/shipping';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { debianDaemon, freePort, unpacked } from './servers.ts';

/** Starts a server, and waits until its URL answers. */
async function serve(folder, args, options, url) {
  const child = folder.spawn(args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const answers = () =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  await vi.waitUntil(async () => child.exitCode !== null || (await answers()), {
    timeout: 500_000,
    interval: 250,
  });
  expect(child.exitCode, output).toBeNull();
}

test("ClickHouse stores every event by the manual's recipe, also those from before its table", async () => {
  const [, recipe] = fs.readFileSync(path.join(ROOT, 'docs/back-ends.md'), 'utf8').split('## ClickHouse');
  const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(recipe)[1];
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const folder = new Folder({
    'users.xml': `<yandex><profiles><default/></profiles><quotas><default/></quotas><users><shop><password>s3cret</password>
      <networks><ip>${LOOPBACK}</ip></networks><profile>default</profile><quota>default</quota></shop></users></yandex>`,
    'config.xml': `<yandex><logger><level>warning</level><console>1</console></logger><listen_host>${LOOPBACK}</listen_host>
      <http_port>${port}</http_port><path>./data/</path><mark_cache_size>67108864</mark_cache_size>
      <users_config>users.xml</users_config><timezone>UTC</timezone></yandex>`,
  });
  await serve(folder, [`--config-file=${folder.path('config.xml')}`], debianDaemon('clickhouse-server'), url);
  const query = async (body) =>
    (await fetch(`${url}/?user=shop&password=s3cret`, { method: 'POST', body })).text();

  const yaml = block('yaml')
    .replace('https://clickhouse.example.com:8443', url)
    .replace('${CLICKHOUSE_PASSWORD}', 's3cret');
  const { log, appender, problems } = shipper({ ...parse(yaml).appenders.clickhouse, flushTimeout: '60s' });
  const odd = 'a "quote", \'another\', \\ \t \n \x01 zoë 😀';
  for (const i of range(1000)) log.info('event {}', i, { total: i % 2 ? i : { nested: [i] } });
  log.error(odd, new Error('bad'));
  await vi.waitUntil(() => problems().includes("doesn't exist"), { timeout: 60_000 });
  expect(await query(block('sql'))).toBe('');
  await appender.flush();

  const { data } = JSON.parse(await query('SELECT line, time, level, message FROM logs FORMAT JSON'));
  expect(numbersIn(data.map(({ message }) => message).join()).sort((a, b) => a - b)).toEqual(range(1000));
  const { line, time, message } = data.find(({ level }) => level === 'ERROR');
  expect([message, JSON.parse(line).error.message]).toEqual([odd, 'bad']);
  expect(time).toBe(JSON.parse(line).time.slice(0, 19).replace('T', ' '));
  expect(appender.stats).toEqual({ written: 1001, dropped: 0, queued: 0 });
});

test('OpenSearch stores what counts as written, and nothing else', { timeout: 900_000 }, async () => {
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const folder = new Folder();
  const settings = [
    ...[
      `network.host=${LOOPBACK}`,
      `http.port=${port}`,
      `transport.port=${await freePort()}`,
      'discovery.type=single-node',
    ],
    ...[`path.data=${folder.path('data')}`, `path.logs=${folder.path('logs')}`],
    'cluster.routing.allocation.disk.threshold_enabled=false',
  ];
  // The server writes to its own folders too, so it gets a copy of them.
  const home = folder.path('home');
  fs.cpSync(unpacked('opensearch/libexec/opensearch'), home, { recursive: true });
  for (const name of ['', 'config', 'logs']) fs.chmodSync(path.join(home, name), 0o777);
  const env = {
    JAVA_HOME: unpacked('opensearch/lib/jvm'),
    OPENSEARCH_JAVA_OPTS: '-Xms512m -Xmx512m -XX:TieredStopAtLevel=1',
  };
  // OpenSearch does not run as root.
  const asUser =
    process.getuid() === 0 ? ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'] : [];
  fs.chmodSync(folder.root, 0o777);
  const [command, ...args] = [
    ...asUser,
    path.join(home, 'bin/opensearch'),
    ...settings.map((setting) => `-E${setting}`),
  ];
  await serve(folder, args, { command, env }, `${url}/_cluster/health`);
  const call = async (method, route, body) => {
    const response = await fetch(url + route, {
      method,
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });
    expect(response.status, await response.clone().text()).toBe(200);
    return response.json();
  };
  const stored = async (index) => {
    await call('POST', `/${index}/_refresh`);
    const { hits } = await call('GET', `/${index}/_search?size=5000`);
    return hits.hits.map(({ _source }) => _source);
  };
  const numbers = async (index) =>
    numbersIn((await stored(index)).map(({ message }) => message).join()).sort((a, b) => a - b);
  const ship = (options) =>
    shipper({ type: 'elasticsearch', url, flushTimeout: '120s', maxRetryDelay: 500, ...options });

  const mapped = ship({ index: 'shop' });
  await call('PUT', '/shop', { mappings: { properties: { total: { type: 'long' } } } });
  for (const i of range(1000)) mapped.log.info('event {}', i, { total: i % 100 === 7 ? 'none' : i });
  mapped.log.error('failed', { _id: 1, log: 'x' }, new TypeError('bad', { cause: new Error('root') }));
  await mapped.appender.flush();
  expect(mapped.appender.stats).toEqual({ written: 991, dropped: 10, queued: 0 });
  expect(await numbers('shop')).toEqual(range(1000).filter((i) => i % 100 !== 7));
  expect(mapped.problems()).toContain('failed to parse field [total]');

  await call('PUT', '/_index_template/logs', { index_patterns: ['logs-*'], data_stream: {} });
  for (const [options, index] of [
    [{}, 'logs-generic-default'],
    [{ index: 'by-%level' }, 'by-info'],
    [{ url: `${url}/in-path/_bulk`, pattern: '%msg%n' }, 'in-path'],
  ]) {
    const { log, appender, problems } = ship(options);
    log.info('event 0');
    await appender.flush();
    expect([await numbers(index), problems()]).toEqual([[0], '']);
  }

  const block = (write) => call('PUT', '/by-info/_settings', { 'index.blocks.write': write });
  for (const [begin, end, cause] of [
    [() => call('POST', '/by-info/_close'), () => call('POST', '/by-info/_open'), 'index_closed_exception'],
    [() => block(true), () => block(false), 'cluster_block_exception'],
  ]) {
    const { log, appender, problems } = ship({ index: 'by-info' });
    await begin();
    log.info('event 1');
    await vi.waitUntil(() => problems().includes(cause), { timeout: 120_000 });
    await end();
    await appender.flush();
    expect(appender.stats).toEqual({ written: 1, dropped: 0, queued: 0 });
  }
  expect(await numbers('by-info')).toEqual([0, 1, 1]);
});
