import type { EventView } from '../contract/event-view.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { MAP, NUMBER, TEXT } from '../expression/basic-types.ts';
import { member, objectType } from '../expression/type.ts';

const PLAIN_EVENT = objectType<LogEvent>('an event', () => ({
  getMessage: member(TEXT, (event) => event.message),
  getTimeStamp: member(NUMBER, (event) => event.timestamp),
  getMdc: member(MAP, (event) => event.mdc),
  getFields: member(MAP, (event) => event.fields),
}));

/** A view with what it leaves out taken from `LogEvent`. */
export const completeView = (view: EventView | undefined): Required<EventView<LogEvent>> => ({
  event: PLAIN_EVENT,
  names: () => ({}),
  message: (event) => event.message,
  template: (event) => event.message,
  field: ({ fields }, key) => (Object.hasOwn(fields, key) ? fields[key] : undefined),
  isQuery: () => false,
  ...(view as EventView<LogEvent> | undefined),
});
