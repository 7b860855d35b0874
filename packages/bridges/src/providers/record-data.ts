import { formatMessage, type LogRecord } from '@logback-ts/slf4ts-api';
import { copyFields } from '../input/copy-fields.ts';

export const messageOf = ({ template, args }: LogRecord): string => formatMessage(template, args);

/**
 * A record's markers, NDC, MDC and fields in one flat object, as classic's JSON has them. A user's key that the
 * library or the provider needs for itself gets a leading underscore.
 */
export function dataOf(record: LogRecord, reserved: readonly string[]): Record<string, unknown> {
  const { markers, ndc, mdc, boundFields, fields } = record;
  const data = copyFields(mdc, boundFields, fields);
  for (const key of [...reserved, 'markers', 'ndc'].filter((name) => Object.hasOwn(data, name))) {
    let free = `_${key}`;
    while (Object.hasOwn(data, free)) free = `_${free}`;
    data[free] = data[key];
    delete data[key];
  }
  return {
    ...(markers.length > 0 && { markers: markers.map(({ name }) => name) }),
    ...(ndc.length > 0 && { ndc }),
    ...data,
  };
}
