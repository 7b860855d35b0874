import { expect, test } from 'vitest';
import { LoggerContext } from '../index.ts';

function distinctMessages(messages, configuration = {}) {
  const context = new LoggerContext();
  context.configure({ ...configuration, root: { appenders: [{ type: 'list', encoder: { type: 'json' } }] } });
  const log = context.getLogger('a');
  for (let i = 0; i < 150; i++) for (const message of messages) log.info(message);
  return [...new Set(context.appenders[0].lines.map((line) => JSON.parse(line).message))];
}

test('frequent messages stay apart, however alike they are', () => {
  const messages = ['a "1" - b é', 'a "2" - b é', '__proto__', '7', ''];
  expect(distinctMessages(messages)).toEqual(messages);
});

test('a message that was frequent under other rules obeys the rules in force', () => {
  expect(distinctMessages(['token=hush'], { redact: false })).toEqual(['token=hush']);
  expect(distinctMessages(['token=hush'])).toEqual(['token=[REDACTED]']);
});
