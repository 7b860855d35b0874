import type { Members, Type } from '../expression/type.ts';

/** How filters and expressions see the events of one type: with nothing redacted, since they print nothing. */
export interface EventView<E = never> {
  /** What `event` is in an expression. Its members may also be used without `event.` before them. */
  readonly event: Type;
  /** Further names, such as constants. */
  names?(): Members<E>;
  message?(event: E): string;
  /** The message before its placeholders were filled. */
  template?(event: E): string;
  field?(event: E, key: string): unknown;
  /** Whether the event only stands for a question such as `isInfoEnabled`, and so has no message. */
  isQuery?(event: E): boolean;
}
