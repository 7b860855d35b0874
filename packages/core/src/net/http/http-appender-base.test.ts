import { HttpAppenderBase, option } from '@logback-ts/core';
import { HttpPeer, numbersIn, range, shipper } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

/** Its server answers with a word for each record. */
class ArrayAppender extends HttpAppenderBase {
  static options = { ...HttpAppenderBase.options, token: option.secret('The token.') };

  endpoint() {
    return {
      path: '/ingest',
      contentType: 'application/json',
      headers: { 'X-Token': this.settings.token },
      maxEvents: 3,
    };
  }

  requestBody(records) {
    return `[${records.join(',')}]`;
  }

  readAnswer(answer, receipt) {
    answer.json()?.forEach((word, index) => {
      if (word === 'busy') receipt.retry(index);
      else if (word !== 'ok') receipt.refuse(index, answer.refusal({ detail: word }));
    });
  }
}

const ship = (peer, options) =>
  shipper(
    new ArrayAppender({
      url: peer.url,
      token: 'own-s3cret\n',
      retryDelay: 2,
      flushTimeout: '30s',
      ...options,
    }),
  );

test('a subclass writes the body and reads the answer record by record, and inherits the rest', async () => {
  const answers = [
    [503, 'down'],
    [200, '["ok","busy","bad for own-s3cret"]'],
  ];
  const peer = await new HttpPeer((response, _, i) =>
    response.writeHead(answers[i]?.[0] ?? 200).end(answers[i]?.[1]),
  ).up();
  const { log, appender, problems } = ship(peer, { compression: 'gzip' });
  for (const i of range(5)) log.info('event {}', i);
  await appender.flush();
  expect(peer.requests[0]).toMatchObject({
    url: '/ingest',
    headers: { 'content-type': 'application/json', 'content-encoding': 'gzip', 'x-token': 'own-s3cret' },
  });
  expect(JSON.parse(peer.requests[0].body)).toHaveLength(3);
  expect(peer.requests.map(({ body }) => numbersIn(body))).toEqual([
    [0, 1, 2],
    [0, 1, 2],
    [1, 3, 4],
  ]);
  expect(appender.stats).toEqual({ written: 4, dropped: 1, queued: 0 });
  expect(problems()).toContain('bad for [REDACTED]');
});

test('a body of many pieces arrives whole', async () => {
  const peer = await new HttpPeer().up();
  const { log, appender } = ship(peer, { layout: ({ message }) => JSON.stringify(message.repeat(100_000)) });
  for (const text of ['zoë', 'b']) log.info(text);
  await appender.flush();
  expect(JSON.parse(peer.requests[0].body)).toEqual(['zoë'.repeat(100_000), 'b'.repeat(100_000)]);
});

test('a header that HTTP does not allow stops the start, and is not shown', async () => {
  const peer = await new HttpPeer().up();
  const { appender, problems } = ship(peer, { token: 'own-s3cret\r\nX: y' });
  expect([appender.isStarted, problems()]).toEqual([
    false,
    expect.stringContaining('the header "X-Token" has a character'),
  ]);
  expect(problems()).not.toContain('s3cret');
});
