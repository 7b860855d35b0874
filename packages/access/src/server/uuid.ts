import { builtin, runtime } from '@logback-ts/core/internal';

const BATCH = 128;
const TEMPLATE = 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx';
const HEX = '0123456789abcdef';

/** Many version 4 UUIDs in one string. Each digit takes the low bits of its own random byte. */
function makeBatch(): string {
  const bytes = builtin('crypto').randomBytes(BATCH * TEMPLATE.length);
  for (let column = 0; column < TEMPLATE.length; column++) {
    const kind = TEMPLATE[column]!;
    const digits = kind === 'x' ? HEX : kind === 'y' ? '89ab' : kind;
    const mask = digits.length - 1;
    for (let at = column; at < bytes.length; at += TEMPLATE.length)
      bytes[at] = digits.charCodeAt(bytes[at]! & mask);
  }
  return bytes.toString('latin1');
}

let batch = '';
let next = 0;

/** A random UUID. Node's `randomUUID` joins twenty strings for each, which costs a request several times as much. */
export function newUuid(): string {
  if (!runtime) return globalThis.crypto.randomUUID();
  if (next === batch.length) [batch, next] = [makeBatch(), 0];
  return batch.slice(next, (next += TEMPLATE.length));
}
