import { expect, test } from 'vitest';
import { getLogger } from './index.ts';
import { parseThreshold } from './provider.ts';
import { captureLogs } from './testing.ts';

test.each([
  ['TRACE', 'silly'],
  ['DEBUG', 'verbose http'],
  ['INFO', 'notice informational unheard-of constructor'],
  ['WARN', 'warning Warning'],
  ['ERROR', 'err'],
  ['FATAL', 'crit CRITICAL alert emerg emergency panic'],
])('atLevel logs at %s for: %s', (level, names) => {
  const logs = captureLogs();
  for (const name of names.split(' ')) getLogger('a').atLevel(name).log(name);
  logs.restore();
  expect(logs.events.map((event) => event.level)).toEqual(names.split(' ').map(() => level));
});

test('parseThreshold reads any name, and nothing else', () => {
  const read = [' silent ', 'none', 'Warn', 'loud', '', 3, undefined].map(parseThreshold);
  expect(read).toEqual(['OFF', 'OFF', 'WARN', undefined, undefined, undefined, undefined]);
});
