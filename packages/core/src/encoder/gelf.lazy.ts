import type { Context } from '../context/context.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { DataObject } from '../value/data.ts';
import type { Values } from '../value/field-writer.ts';
import { toDataObject } from '../value/render.ts';
import { gelfJson, gelfMessage, MAX_GELF_BYTES } from './gelf.ts';

/** The `gelf` format of a JSON encoder: a function that gives an event's line. `more` is added to its fields. */
export function gelfFormat({
  fields,
  omit,
}: {
  readonly fields?: Values | undefined;
  readonly omit?: readonly string[] | undefined;
}): (event: LogEvent, context: Context, more?: DataObject) => string {
  return (event, { values }, more) => {
    const source = { fields: toDataObject(values, fields), omit };
    return `${gelfJson(gelfMessage(event, source, event.message, more), MAX_GELF_BYTES)}\n`;
  };
}
