import { free, type Part, shaped } from './parts.ts';
import { addRequestField } from './requests.ts';

type Shape = 'token' | 'number' | 'text';

/** For each word of an access pattern, the key that the JSON encoder has for its value, and the shape of its text. */
const WORDS: Readonly<Record<string, readonly [key: string, shape: Shape]>> = {
  clientHost: ['remoteAddress', 'token'],
  localIP: ['localAddress', 'token'],
  localPort: ['localPort', 'number'],
  server: ['host', 'token'],
  l: ['ident', 'token'],
  user: ['user', 'token'],
  requestURL: ['request', 'text'],
  requestMethod: ['method', 'token'],
  requestURI: ['url', 'token'],
  protocol: ['protocol', 'token'],
  statusCode: ['status', 'number'],
  bytesSent: ['bytes', 'number'],
  elapsedTime: ['durationMs', 'number'],
  elapsedSeconds: ['elapsedSeconds', 'number'],
  route: ['route', 'text'],
  outcome: ['outcome', 'token'],
};

/** Words whose option names what they print. */
const NAMED = ['header', 'responseHeader', 'reqCookie', 'reqParameter', 'reqAttribute'];
const HEADERS: Readonly<Record<string, string>> = { referer: 'referer', 'user-agent': 'userAgent' };

const queryPart = shaped('(?:\\?[^\\s"]*)?', ({ own: { fields } }, text) => {
  if (text !== '') addRequestField(fields, 'url', `${fields.url ?? ''}${text}`);
});

/** The part for a word that only access patterns have; nothing for one that they share with the others. */
export function accessPart(name: string, option: string | undefined): Part | undefined {
  if (name === 'queryString') return queryPart;
  const named = NAMED.includes(name) ? (HEADERS[option?.toLowerCase() ?? ''] ?? option ?? name) : undefined;
  const [key, shape] = WORDS[name] ?? [named, 'text'];
  if (key === undefined) return undefined;
  const store: Part['store'] = (draft, text) => addRequestField(draft.own.fields, key, text);
  return shape === 'number'
    ? shaped('\\d{1,15}|-', store, true)
    : free(shape === 'token' ? ' \n' : '\n', store);
}
