// These keep their state behind getters, so they have no properties to walk. They are told by shape, not by import.

type Shape = Readonly<Record<string, unknown>>;

/** What an error, close or rejection event says. The `target` is a socket or the like, and `data` is a whole payload. */
const EVENT_DETAILS = [
  'message',
  'code',
  'reason',
  'wasClean',
  'filename',
  'lineno',
  'colno',
  'detail',
  'error',
];

const isEvent = (object: Shape): boolean =>
  'target' in object &&
  typeof object.type === 'string' &&
  !Object.hasOwn(object, 'target') &&
  ('timeStamp' in object || /Event$/.test(String(object.constructor?.name)));

/** A summary of an event of the DOM's kind, a File, a Blob or an AbortSignal; nothing for another object. */
export function summarizePlatformObject(object: object, tag: string, type: string): object | undefined {
  const shape = object as Shape;
  if (tag === 'File' || tag === 'Blob')
    return { type, name: shape.name, size: shape.size, mediaType: shape.type || undefined };
  if (tag === 'AbortSignal') return { type, aborted: shape.aborted, reason: shape.reason };
  if (!isEvent(shape)) return undefined;
  const details = EVENT_DETAILS.map((key) => [key, shape[key]] as const).filter(
    ([, value]) => value != null && value !== '',
  );
  return { type: shape.type, ...shape, ...Object.fromEntries(details) };
}
