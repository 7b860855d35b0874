import { HttpPeer, shipper } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

test.each([
  { type: 'loki' },
  { type: 'elasticsearch' },
  { type: 'splunk', token: 't' },
  { type: 'datadog', apiKey: 'k' },
  { type: 'otlp' },
  { type: 'otlp', protocol: 'http/protobuf' },
])('%j does not take a login page for a success', async (options) => {
  const peer = await new HttpPeer((response, _, i) =>
    response.end(i === 0 ? '\n<!DOCTYPE html><title>Sign in</title>' : '{"errors":false}'),
  ).up();
  const { log, appender, problems } = shipper({
    ...options,
    url: peer.url,
    retryDelay: 2,
    flushTimeout: '30s',
  });
  log.info('event 0');
  await appender.flush();
  expect([peer.requests.length, appender.stats]).toEqual([2, { written: 1, dropped: 0, queued: 0 }]);
  expect(problems()).toMatch(/check the (path of the )?URL/);
});
