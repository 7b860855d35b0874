import { textOf } from '@logback-ts/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LoggerContext } from '../index.ts';
import { usualChain } from './error-chain.ts';
import { commonOmitted, errorText } from './error-text.ts';

const text = fc
  .array(fc.constantFrom('a', 'b', ' ', ': ', '\n', '\r', '"', 'é', '🚢', '\x1b', '@', '\n    at x'), {
    maxLength: 3,
  })
  .map((parts) => parts.join(''));
const frame = fc.constantFrom(
  'f (a.js:1:2)',
  'g (C:\\é.js:3:4)',
  'h (/node_modules/@a/b.js:5:6)',
  'i (\x1b.js:7:8)',
);
const link = fc.record({
  message: text,
  frames: fc.array(frame, { maxLength: 4 }),
  properties: fc.dictionary(
    fc.constantFrom('code', 'info'),
    fc.oneof(text, fc.nat(), fc.array(text, { maxLength: 2 })),
    { noNullPrototype: true },
  ),
});
const chain = fc.array(link, { minLength: 1, maxLength: 3 });

const stackOf = ({ message, frames }) => [`Error${message && `: ${message}`}`, ...frames].join('\n    at ');
const errorOf = (links) =>
  links.reduceRight(
    (cause, one) =>
      Object.assign(new Error(one.message, cause && { cause }), one.properties, { stack: stackOf(one) }),
    undefined,
  );
const dataOf = (links) =>
  links.reduceRight(
    (cause, one) => ({
      type: 'Error',
      message: one.message,
      stack: stackOf(one),
      ...one.properties,
      ...(cause && { cause }),
    }),
    undefined,
  );

function eventOf(error, configuration = {}) {
  const context = new LoggerContext();
  context.configure({ ...configuration, root: { appenders: [{ type: 'cyclic-buffer' }] } });
  context.getLogger('a').error('x', error);
  return context.appenders[0].events[0];
}

function linesOf(encoder, errors, configuration = {}) {
  const context = new LoggerContext();
  context.configure({ ...configuration, root: { appenders: [{ type: 'list', encoder }] } });
  for (const error of errors) context.getLogger('a').error('x', error);
  return context.appenders[0].lines;
}

test('the text from kept frames is the text that any error gets', () => {
  let usual = 0;
  fc.assert(
    fc.property(chain, (links) => {
      const data = dataOf(links);
      if (usualChain(data, commonOmitted)) usual++;
      // A style that may change a frame has each stack taken apart.
      expect(errorText(data)).toBe(errorText(data, { annotate: (line) => line }));
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(usual).toBeGreaterThan(300);
});

test('kept bytes are those of the text, plain, sanitized and in JSON', () => {
  const started = (encoder) => {
    const context = new LoggerContext();
    context.configure({ root: { appenders: [{ type: 'list', encoder }] } });
    return context.appenders[0].layout;
  };
  const patterns = [true, false].map((sanitize) => started({ pattern: '%ex', sanitize }));
  const [ecs, json] = ['ecs', 'default'].map((format) => started({ type: 'json', format }));
  fc.assert(
    fc.property(chain, (links) => {
      const event = eventOf(errorOf(links));
      expect(event.errorData).toEqual(dataOf(links));
      for (let round = 0; round < 3; round++) {
        for (const layout of patterns)
          expect(textOf((out) => layout.encode(event, out))).toBe(layout.doLayout(event));
        expect(JSON.parse(ecs.doLayout(event))['error.stack_trace']).toBe(errorText(dataOf(links)).trimEnd());
        expect(JSON.parse(json.doLayout(event)).error).toEqual(dataOf(links));
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

test.each(['default', 'ecs', 'gcp'])(
  'frames that were printed before still obey the rules in force, in %s',
  (format) => {
    const encoder = { type: 'json', format };
    const error = (message, frame) => errorOf([{ message, frames: [frame, 'main (/home/ann/a.js:1:2)'] }]);
    const plain = error('no', 'f (a.js:1:2)');
    const secrets = [
      error('no', 'f (https://a.test/a.js?token=hush1:1:2)'),
      error('password=hush2', 'f (a.js:1:2)'),
    ];
    expect(linesOf(encoder, [...secrets, ...secrets], { redact: false }).join()).toContain('hush1');
    expect(linesOf(encoder, [plain, plain, ...secrets, ...secrets]).join()).not.toContain('hush');
    expect(linesOf(encoder, [plain], { redact: { patterns: ['/home/\\w+'] } }).join()).not.toContain('ann');
    const long = error('no', `f (${'a'.repeat(300)}.js:1:2)`);
    expect(linesOf(encoder, [long], { limits: { stringLength: 100 } }).join()).toContain('more characters]');
  },
);
