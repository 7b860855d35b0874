import { expect, test } from 'vitest';
import { LOOK_ALIKES, SECRET_SYNTAXES } from '../../../../tooling/testing/src/secret-samples.ts';
import { toData } from '../value/render.ts';
import { ValueRules } from '../value/rules.ts';

const rules = new ValueRules();
const FRAMES = '\n    at run (file:///srv/app/node_modules/@scope/name/index.js:10:5)'.repeat(4);
const PROSE = 'The parcel left the depot in good order.\n';

/** The first test reads short, long and written texts and stacks in different ways. */
const SURROUNDINGS = [
  (text) => text,
  (text) => `${PROSE}${text}`,
  (text) => `${PROSE.repeat(5)}${text}`,
  (text) => `Größe\n${text}`,
  (text) => `Error: failed\n${text}${FRAMES}`,
  (text) => `Error: failed${FRAMES}\n${text}${FRAMES}`,
];

const shown = (text) => [rules.text(text), toData({ text }, rules).text];

test.each(SECRET_SYNTAXES)('only the secret is hidden in %j, and a second scan changes nothing', (syntax) => {
  for (const surround of SURROUNDINGS.slice(0, syntax.includes('bearer') ? 5 : undefined)) {
    const hidden = surround(syntax.replaceAll('§', '[REDACTED]'));
    expect(shown(surround(syntax.replaceAll('§', 'hush-4f9XkQ')))).toEqual([hidden, hidden]);
    expect(rules.text(hidden)).toBe(hidden);
  }
});

test.each(LOOK_ALIKES)('%j stays as it is', (text) => {
  for (const surround of SURROUNDINGS)
    expect(shown(surround(text))).toEqual([surround(text), surround(text)]);
});

test.each([
  [`sent Basic ${btoa('ann:pw')} twice`, 'sent Basic § twice'],
  ['got eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl.', 'got §.'],
  ['eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.', '§.'],
  ['postgres://app:p@ss:w/rd#1@db.invalid/shop', 'postgres://app:§@db.invalid/shop'],
  ['postgres://app:p@ss@db.invalid/shop', 'postgres://app:§@db.invalid/shop'],
  ['postgres://app:pa/ss#1@db.invalid/shop', 'postgres://app:§@db.invalid/shop'],
  ['postgres://ann@shop:pw@db.invalid/shop', 'postgres://ann@shop:§@db.invalid/shop'],
  ['https://ghp_0123456789abcdefghijkl@code.invalid/a.git', 'https://§@code.invalid/a.git'],
  ['{"password":"a \\"b\\" c","id":1}', '{"password":"§","id":1}'],
  ['{"password":"a"b","id":1}', '{"password":"§","id":1}'],
  ['{"password":123456,"id":1}', '{"password":"§","id":1}'],
  ['{"credentials":{"a":"}","b":[1]},"id":1}', '{"credentials":"§","id":1}'],
  ['Password=two words;Server=db', 'Password=§;Server=db'],
  ['Cookie: sid=1; theme=dark\r\nHost: a', 'Cookie: §\r\nHost: a'],
  [
    'Unexpected token \'x\', ..."hush","a":x}" is not valid JSON',
    'Unexpected token \'x\', ..."§","a":x}" is not valid JSON',
  ],
  [`Error: failed${FRAMES} {"token":"abc"}`, `Error: failed${FRAMES} {"token":"§"}`],
  ['Got access_token: 8fJ20dka.', 'Got access_token: §.'],
  ['Using apiKey: "0123456789abcdef" for ann', 'Using apiKey: "§" for ann'],
  ['password: 8fJ20dka was refused', 'password: § was refused'],
  ['Authorization: SharedKey shop:a1b2c3==', 'Authorization: SharedKey §'],
  ['Authorization: AWS4-HMAC-SHA256 Credential=a, Signature=b', 'Authorization: AWS4-HMAC-SHA256 §'],
  ['Invalid API key: sk_8fJ20dka', 'Invalid API key: §'],
  ['Missed cache key: 8fJ20dka', 'Missed cache key: 8fJ20dka'],
  [
    `Content-Disposition: form-data; name="pwd"\n\nabc${FRAMES}`,
    `Content-Disposition: form-data; name="pwd"\n\n§${FRAMES}`,
  ],
  ['Authorization=Bearer 8fj20dka', 'Authorization=Bearer §'],
  ['Authorization: a1b2c3 retries=1', 'Authorization: § retries=1'],
  ['password=$1abc', 'password=§'],
  ['hasToken=8fj20dka', 'hasToken=§'],
  ['failed (token=abc).', 'failed (token=§).'],
  ['Unexpected token=IDENT here', 'Unexpected token=IDENT here'],
  ['Signed in with token=8fj20dka', 'Signed in with token=§'],
  ['user=ann token=abc', 'user=ann token=§'],
  ['Signed in with password=abc', 'Signed in with password=§'],
  [`${PROSE.repeat(20)}sent: bearer 8fj20dka`, `${PROSE.repeat(20)}sent: bearer §`],
  [
    `Error: failed${FRAMES}\n    at https://cdn.invalid/a.js?token=abc&v=1:1:2`,
    `Error: failed${FRAMES}\n    at https://cdn.invalid/a.js?token=§&v=1:1:2`,
  ],
])('%j becomes %j', (text, expected) => {
  expect(rules.text(text)).toBe(expected.replaceAll('§', '[REDACTED]'));
});

test("the user's keys and exemptions hold in texts too, in any script", () => {
  const own = new ValueRules({
    redact: { keys: ['cvv2', 'id', 'пароль'], exempt: ['pageToken'], replacement: '*' },
  });
  expect(own.text('?CVV2=1&id=2&Пароль=3&page_token=4&token=5')).toBe(
    '?CVV2=*&id=*&Пароль=*&page_token=4&token=*',
  );
});

test('with the scan off, keys and URL objects still hide their secrets', () => {
  const url = 'https://ann:pw@shop.invalid/';
  const unscanned = new ValueRules({ redact: { scan: false, replacement: '*' } });
  expect(toData({ text: url, url: new URL(url), token: 't' }, unscanned)).toEqual({
    text: url,
    url: 'https://ann:*@shop.invalid/',
    token: '*',
  });
});

test('a secret across the cut of a long text does not show its start', () => {
  const short = new ValueRules({ limits: { ...rules.limits, stringLength: 64 } });
  expect(short.text(`redis://:${'hush'.repeat(50)}@cache.invalid`)).not.toContain('hush');
});

// The test's time limit is the check: on these texts a quadratic scan takes minutes.
test('the scan is linear on texts that repeat the start of a syntax', { timeout: 60_000 }, () => {
  const starts = [
    'a://',
    'a://b:',
    '://a:@',
    'token=',
    'token="',
    '"token":',
    '{token:',
    '"token":[',
    '{"pass":1',
    'Bearer ',
    'Basic a',
    'eyJ',
    'eyJa.',
    '-----BEGIN PRIVATE KEY-----',
    '?code=',
    'code=a&',
    '%3D',
    '--token ',
    'x-token: ',
    ';pwd=',
    'pass=1',
    'auth=',
    'auth:',
    '{auth:a',
    ',auth: a',
    '\\',
    'token:\n',
    '@',
    'with:',
    ',token:a b',
    'Cookie: a=',
    'a token: ',
    'authorization=a ',
    '\ntoken = ',
    '"value":',
    'Disposition: form-data; name="auth"\n\n',
  ];
  for (const start of starts) {
    const text = `token=1 ${start.repeat(200_000 / start.length)} @`;
    expect(rules.hide(text)).toMatch(/^token=\[REDACTED\]/);
  }
});
