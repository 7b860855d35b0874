import type { Declarations, OptionsOf } from '@logback-ts/core';
import { parseLogback } from '@logback-ts/core/internal';
import {
  type CompositeDomain,
  CompositeJsonBase,
  compositeJsonOptions,
} from '@logback-ts/core/internal/bases';
import type { AccessEvent } from '../event/access-event.ts';
import { accessWords } from './words.ts';

const domain: CompositeDomain<AccessEvent> = {
  maps: {
    mdc: (event) => event.mdc,
    'request-headers': (event) => event.requestHeaders,
    'response-headers': (event) => event.responseHeaders,
  },
  values: {},
  parse: (pattern, _settings, ownWords, report) => ({
    nodes: parseLogback(pattern, report),
    words: [...ownWords, ...accessWords],
  }),
};

/** Writes a JSON line for each request, which holds only what its providers name. */
export class AccessCompositeJsonEncoder extends CompositeJsonBase<AccessEvent> {
  static override readonly options: Declarations = compositeJsonOptions;
  protected static override readonly domain = domain as unknown as CompositeDomain<never, never>;

  constructor(options: OptionsOf<typeof compositeJsonOptions>) {
    super(options);
  }
}
