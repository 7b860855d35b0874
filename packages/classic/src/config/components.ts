import { builtIn, coreComponents, type Domain } from '@logback-ts/core/internal';
import { LEVEL_ALIASES } from '@logback-ts/slf4ts-api/provider';
import { SEVERITIES } from '../event/levels.ts';
import {
  DynamicThresholdFilter,
  LevelFilter,
  LevelRangeFilter,
  ThresholdFilter,
} from '../filter/level-filters.ts';
import { MarkerFilter, OnMarkerEvaluator } from '../filter/marker-filter.ts';
import { omitting } from '../filter/omitting.lazy.ts';
import { LocationFilter, LoggerFilter } from '../filter/source-filters.ts';
import { view } from '../filter/view.lazy.ts';
import { compositeJson } from '../layout/composite-json.lazy.ts';
import { HTMLLayout } from '../layout/html-layout.ts';
import { JsonEncoder } from '../layout/json-encoder.ts';
import { LogfmtLayout } from '../layout/logfmt-layout.ts';
import { PatternLayout } from '../layout/pattern-layout.ts';
import { pretty } from '../layout/pretty/pretty.lazy.ts';
import { SimpleLayout } from '../layout/simple-layout.ts';
import { TTCCLayout } from '../layout/ttcc-layout.ts';
import { XMLLayout } from '../layout/xml-layout.ts';
import { net } from '../net/net.lazy.ts';
import { parsePattern } from '../pattern/dialects.ts';

/** The built-in types that a configuration may name, by kind. */
export const classicComponents = {
  ...coreComponents,
  appender: builtIn({ omitting: () => omitting().OmittingAppender }, coreComponents.appender),
  filter: builtIn(
    {
      threshold: () => ThresholdFilter,
      level: () => LevelFilter,
      'level-range': () => LevelRangeFilter,
      'dynamic-threshold': () => DynamicThresholdFilter,
      marker: () => MarkerFilter,
      logger: () => LoggerFilter,
      location: () => LocationFilter,
    },
    coreComponents.filter,
  ),
  evaluator: builtIn({ 'on-marker': () => OnMarkerEvaluator }, coreComponents.evaluator),
  receiver: builtIn({ socket: () => net().SocketReceiver }),
  encoder: builtIn({
    pattern: () => PatternLayout,
    pretty: () => pretty().PrettyLayout,
    json: () => JsonEncoder,
    'composite-json': () => compositeJson().CompositeJsonEncoder,
    logfmt: () => LogfmtLayout,
    html: () => HTMLLayout,
    xml: () => XMLLayout,
    simple: () => SimpleLayout,
    ttcc: () => TTCCLayout,
  }),
};

/** What an appender that is given no layout writes, except to a terminal. */
export const DEFAULT_LAYOUT = {
  type: 'pattern',
  pattern:
    '%faint(%d{yyyy-MM-dd HH:mm:ss.SSS}) %highlight(%-5level) %cyan(%logger{36}) - %msg%faint(%details)%n',
  ansi: 'auto',
  sanitize: true,
} as const;

export const classicDomain: Domain = {
  components: classicComponents,
  get defaultLayout() {
    try {
      parsePattern('');
      return DEFAULT_LAYOUT;
    } catch {
      // The pattern engine cannot be loaded, as when no descriptor is free. The JSON encoder is always there.
      return { type: 'json' };
    }
  },
  get terminalLayout() {
    try {
      pretty();
      return { type: 'pretty' };
    } catch {
      // Its code cannot be loaded either.
      return undefined;
    }
  },
  thresholds: SEVERITIES,
  thresholdAliases: LEVEL_ALIASES,
  // Getters, so that their code loads only with a filter or a spool.
  get view() {
    return view();
  },
  get storage() {
    return net().classicStorage;
  },
};
