import { type Data, EventPrinter, sanitize, terminalWidth, type Zone } from '@logback-ts/classic/internal';
import { type Entry, type Fields, isObject, setField } from '../reading/entry.ts';
import { REQUEST_KEYS } from '../reading/requests.ts';

/** Gives the text of an entry, in whole lines. */
export type Print = (entry: Entry) => string;

/** Text in no known format, which keeps its lines but cannot steer the terminal. */
export const printLines = (text: string): string => `${text.split('\n').map(sanitize).join('\n')}\n`;

/** Other loggers, and `--hide`, leave out parts of an error. It is shown as an error all the same. */
function completed(error: Data | undefined): Data | undefined {
  if (!isObject(error) || typeof (error.message ?? error.stack) !== 'string') return error;
  const { name, ...rest } = error;
  const whole: Fields = error.type === undefined ? { type: name ?? 'Error', ...rest } : { ...error };
  whole.message ??= '';
  whole.stack ??= '';
  if (error.cause !== undefined) whole.cause = completed(error.cause)!;
  if (Array.isArray(error.errors)) whole.errors = error.errors.map((member: Data) => completed(member)!);
  return whole;
}

const IN_MESSAGE = new Set<string>([...REQUEST_KEYS, 'protocol']);

/** Leaves out what says nothing: the thread that nearly every event has, and what a request's message shows already. */
function shownFields({ fields, isRequest }: Entry): Fields {
  if (!isRequest && fields.thread !== 'main') return fields;
  const shown: Fields = {};
  for (const key in fields)
    if (isRequest ? !IN_MESSAGE.has(key) : key !== 'thread') setField(shown, key, fields[key]!);
  return shown;
}

/** Prints entries as the `pretty` layout prints events. */
export function prettyPrint(colours: boolean, zone: Zone): Print {
  const printer = new EventPrinter({ colours, zone });
  const widthNow = (): number => (process.stdout.isTTY ? terminalWidth() : Infinity);
  let width = widthNow();
  process.stdout.on('resize', () => (width = widthNow()));
  return (entry) => {
    if (entry.kind === 'unparsed') return printLines(entry.message!);
    entry.fields = shownFields(entry);
    entry.error = completed(entry.error);
    return printer.print(entry, width);
  };
}
