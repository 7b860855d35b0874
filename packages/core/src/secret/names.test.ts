import { expect, test } from 'vitest';
import { toData, toDataObject, toErrorData } from '../value/render.ts';
import { ValueRules } from '../value/rules.ts';

const rulesWith = (redact) => new ValueRules({ redact: { replacement: '*', ...redact } });
const rules = rulesWith({});

test('the names that configurations and SDKs give to secrets are hidden, as keys and in a query', () => {
  const names =
    `password dbPassword PGPASSWORD passwd pwd MYSQL_PWD pass DB_PASS smtpPass dbpass passphrase passwords
    passwordConfirmation password_confirm password2 confirmPassword passwordHash secret secrets clientSecret
    secretAccessKey AWS_SECRET_ACCESS_KEY STRIPE_SECRET_KEY SECRET_KEY_BASE SecretString api.key apiKey apiKeys X-API-Key
    private_key privateKeyPem signingKey encryptionKey jwt idJWT token tokens accessTokens sessionToken credentials
    credential Authorization proxy-authorization authorizationHeader cookie cookies set-cookie
    userPw rootpass sshKey jwtKey x-functions-key client_assertion API_KEY_PROD apiKeyV2 SecretBinary passwordEncrypted`.split(
      /\s+/,
    );
  expect(names.filter((name) => toData({ [name]: 'hush' }, rules)[name] !== '*')).toEqual([]);
  expect(names.filter((name) => rules.text(`?${name}=hush`) !== `?${name}=*`)).toEqual([]);
});

test('names that only look like them stay visible', () => {
  const names =
    `bypass byPass compass passenger passport passed maxTokens max_tokens total_tokens tokenType tokenCount key keys
    code value args primaryKey publicKey cacheKey accessKeyId passwordPolicy secretName author secretary signature`.split(
      /\s+/,
    );
  expect(names.filter((name) => toData({ [name]: 'shown' }, rules)[name] !== 'shown')).toEqual([]);
});

test("a count, a flag or fetch's mode under an ambiguous name stays visible", () => {
  const values = {
    pass: true,
    tokens: 1532,
    credentials: 'include',
    withCredentials: false,
    hasPassword: true,
    auth: 'basic',
  };
  expect(toData(values, rules)).toEqual(values);
});

test.each([
  [
    {
      headers: [
        ['Host', 'a'],
        ['Cookie', 'hush'],
      ],
    },
    {
      headers: [
        ['Host', 'a'],
        ['Cookie', '*'],
      ],
    },
  ],
  [{ rawHeaders: ['Host', 'cookie', 'X-Token', 'hush'] }, { rawHeaders: ['Host', 'cookie', 'X-Token', '*'] }],
  [
    ['Host', 'a', 'Authorization', 'hush'],
    ['Host', 'a', 'Authorization', '*'],
  ],
  [
    [
      { name: 'Cookie', value: 'hush' },
      { name: 'Host', value: 'a' },
    ],
    [
      { name: 'Cookie', value: '*' },
      { name: 'Host', value: 'a' },
    ],
  ],
  [{ spawnargs: ['login', '--password', 'hush', 'a'] }, { spawnargs: ['login', '--password', '*', 'a'] }],
  [{ command: { name: 'auth', args: ['ann', 'hush'] } }, { command: { name: 'auth', args: '*' } }],
  [
    { command: 'HELLO', args: [3, 'AUTH', 'ann', 'hush'] },
    { command: 'HELLO', args: '*' },
  ],
  [
    { code: '4/0AX4XfWh-hush-2k9', state: 'xyz' },
    { code: '*', state: 'xyz' },
  ],
  [new URLSearchParams('code=hush&state=s&sig=hush&page=2'), { code: '*', state: 's', sig: '*', page: '2' }],
  [Buffer.from('{"password":"hush"}'), '<Buffer of 19 bytes *>'],
])('a neighbour marks the secret in %j', (value, expected) => {
  expect(toData(value, rules)).toEqual(expected);
});

test('lists of names, other commands and other codes stay visible', () => {
  const value = {
    required: ['password', 'email'],
    headers: ['Authorization', 'Content-Type'],
    command: { name: 'get', args: ['cart:7'] },
    failure: { code: 'ERR_INVALID_ARG_TYPE', state: 'failed' },
  };
  expect(toData(value, rules)).toEqual(value);
});

test('a safe copy has no symbol keys', () => {
  expect(
    Reflect.ownKeys(
      toDataObject(rules, { [Symbol('a')]: {} }, { id: 1, [Symbol('b')]: { password: 'hush' } }),
    ),
  ).toEqual(['id']);
});

test.each(['config.data', 'error.config.data'])(
  'the path %s applies to every error, wherever it is',
  (path) => {
    const paths = rulesWith({ paths: [path, '*.other'] });
    const failure = () => Object.assign(new Error('failed'), { config: { data: 'hush', url: '/a' } });
    const outer = new AggregateError(
      [failure(), new Error('b', { cause: { config: { data: 'hush' } } })],
      'a',
      { cause: new Error('c', { cause: failure() }) },
    );
    for (const data of [toErrorData(outer, paths), toData({ job: { err: outer } }, paths)]) {
      expect(JSON.stringify(data).match(/"data":"[^"]*"/g)).toEqual(Array(3).fill('"data":"*"'));
      expect(JSON.stringify(data)).toContain('"url":"/a"');
    }
    expect(toData({ job: { config: { data: 'shown' } } }, paths).job.config.data).toBe('shown');
  },
);
