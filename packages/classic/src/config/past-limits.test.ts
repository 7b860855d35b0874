import { Application } from '@logback-ts/testing';
import { expect, test } from 'vitest';

const withPattern = (pattern, more) =>
  JSON.stringify({
    root: { appenders: [{ type: 'console', layout: { type: 'pattern', pattern, ...more } }] },
  });
const keys = (count, entry) => Array.from({ length: count }, (_, i) => entry(i.toString(36))).join('');

const FILES = [
  ['dashes.yaml', `root:\n${'- '.repeat(300_000)}x`, 'nests deeper'],
  ['questions.yaml', `root:\n${'? '.repeat(300_000)}x`, 'nests deeper'],
  ['colons.yaml', `${'a: '.repeat(300_000)}x`, 'nests deeper'],
  ['brackets.yaml', `root: ${'['.repeat(900_000)}`, 'nests deeper'],
  ['flow.yaml', `redact: [${'a,'.repeat(450_000)}]`, 'more than 100000 values'],
  ['block.yaml', `redact:\n${'- a\n'.repeat(240_000)}`, 'more than 100000 values'],
  ['pairs.yaml', `redact: [${'{a: {b: c}},'.repeat(80_000)}]`, 'more than 100000 values'],
  ['lists.yaml', `redact: [${'[[[[]]]],'.repeat(99_000)}]`, 'more than 100000 values'],
  ['keys.yaml', `loggers:\n${keys(110_000, (key) => ` ${key}: a\n`)}`, 'more than 100000 values'],
  ['aliases.yaml', `x: &x [${'a,'.repeat(99_000)}]\ny: *x`, 'more than 100000 values'],
  ['values.json', `{"redact":[${'1,'.repeat(490_000)}1]}`, 'more than 100000 values'],
  ['lists.json', `{"redact":[${'[],'.repeat(330_000)}1]}`, 'more than 100000 values'],
  ['nesting.json', `{"root":${'['.repeat(900_000)}`, 'nests deeper'],
  [
    'nesting.xml',
    `<configuration>${'<a>'.repeat(40_000)}${'</a>'.repeat(40_000)}</configuration>`,
    'nest deeper',
  ],
  ['nesting.properties', `appender.${'a.'.repeat(400_000)}b=c\nrootLogger.level=info`, 'deep'],
  ['logback.json', withPattern(`${'%red('.repeat(9000)}${')'.repeat(9000)}`), 'nest deeper'],
  [
    'log4j2.json',
    withPattern(`${'%enc{'.repeat(9000)}${'}'.repeat(9000)}`, { dialect: 'log4j2' }),
    'nest deeper',
  ],
  ['words.json', withPattern('%m'.repeat(450_000)), 'at most 10000 words'],
  ['elements.xml', `<configuration>${'<a/>'.repeat(250_000)}</configuration>`, 'more than 50000 elements'],
  ['closing.yaml', `a: ${']'.repeat(900_000)}`, 'closes nothing'],
];

test('a configuration past a limit is refused by name in a heap of 128 MB', async () => {
  const app = new Application(Object.fromEntries(FILES));
  const program = `import { configure } from '@logback-ts/classic';
    for (const name of process.argv.slice(2)) {
      try {
        configure(name);
      } catch (error) {
        console.log(name, error.name, error.problems[0].message.slice(0, 200));
      }
    }`;
  const { stdout } = await app.run([
    '--max-old-space-size=128',
    app.write('main.js', program),
    ...FILES.map(([name]) => name),
  ]);
  expect(stdout.trimEnd().split('\n')).toEqual(
    FILES.map(([name, , limit]) => expect.stringMatching(`^${name} ConfigurationError .*${limit}`)),
  );
}, 180_000);
