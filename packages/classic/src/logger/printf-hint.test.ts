import { ListAppender } from '@logback-ts/core';
import { expect, test } from 'vitest';
import { LoggerContext } from '../index.ts';

function logged(action) {
  const context = new LoggerContext();
  const list = new ListAppender({ pattern: '%msg %kvp' });
  context.getLogger('ROOT').addAppender(list);
  const hints = [];
  context.status.subscribe((status) => status.level === 'WARN' && hints.push(status.message));
  action(context.getLogger('shop'));
  return { lines: list.lines, hints };
}

test('a printf message keeps its result, and the user is told once that the placeholder is {}', () => {
  const { lines, hints } = logged((log) => {
    log.info('user %s', 'ann');
    log.info('cart %d', 7);
  });
  expect(lines).toEqual([
    expect.stringMatching(/^user %s args=.*ann/),
    expect.stringMatching(/^cart %d args=/),
  ]);
  expect(hints).toEqual([expect.stringMatching(/has %s.*the placeholder is \{\}/)]);
});

test.each([
  ['took %dms', 5],
  ['order: %o', { id: 1 }],
  ['failed (%s)', new Error('boom')],
])('%j gets the hint', (...args) => {
  expect(logged((log) => log.info(...args)).hints).toHaveLength(1);
});

test.each([
  ['no argument for %s'],
  ['100%sure and 5% done', 1],
  ['GET /?q=%d0%b0', { id: 1 }],
  ["name LIKE '%smith'", { id: 1 }],
  ['the format %s is for {}', 'text'],
])('%j gets no hint', (...args) => {
  expect(logged((log) => log.info(...args)).hints).toEqual([]);
});
