import type { Data } from '@logback-ts/core';
import {
  dataToText,
  headline,
  isErrorData,
  toErrorData,
  usesOwnMessage,
  type ValueRules,
} from '@logback-ts/core/internal';
import type { LogRecord } from '@logback-ts/slf4ts-api';

/** Where other loggers' users, and the failures of many clients, have their text. */
const MESSAGE_KEYS = ['message', 'msg'];
const MAX_NAMED = 8;

const someOf = (texts: readonly string[], separator: string): string =>
  (texts.length > MAX_NAMED ? [...texts.slice(0, MAX_NAMED), '…'] : texts).join(separator);

/** An error's message or, if it has none, its type and what its members, its cause or its code say. */
function errorMessage(data: Data): string {
  if (!isErrorData(data)) return dataToText(data);
  if (data.message.trim() !== '') return data.message;
  const inner =
    data.errors ?? data.cause ?? data.error ?? data.code ?? data.status ?? data._message ?? data.value ?? [];
  const texts = [inner].flat().map(errorMessage);
  return headline({ ...data, message: someOf([...new Set(texts)], '; ') });
}

function withFieldsMessage(record: LogRecord, rules: ValueRules): LogRecord {
  const fields = record.fields ?? {};
  for (const key of MESSAGE_KEYS) {
    const { [key]: text, ...others } = fields;
    if (typeof text !== 'string' || text === '') continue;
    if (!rules.isSecret(key) && !rules.paths?.below(key)?.hidden)
      return { ...record, template: text, fields: others };
  }
  const names = Object.keys(fields);
  return record.error != null ? record : { ...record, template: `{${someOf(names, ', ')}}` };
}

/**
 * Gives a message to a call that had none, such as `log.error(error)` or `log.info({ message })`. It is the
 * `message` or `msg` field, or else what the error says, or else the names of the fields. Never throws.
 */
export function withLoneMessage(record: LogRecord, rules: ValueRules): LogRecord {
  try {
    const { error, fields, template } = record;
    const named = fields === undefined ? record : withFieldsMessage(record, rules);
    if (named !== record || error == null) return named;
    if (template.trim() !== '' && usesOwnMessage(error, rules)) return record;
    return { ...record, template: errorMessage(toErrorData(error, rules)) };
  } catch {
    // A getter has thrown, and the walk over the fields marks it.
    return { ...record, template: record.template || '{…}' };
  }
}
