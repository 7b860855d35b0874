export type { AccessConfiguration, CustomComponents } from './config/configuration.ts';
export type { AccessEvent } from './event/access-event.ts';
export type { Outcome } from './event/record.ts';
export { CountingFilter, type CountingFilterOptions } from './filter/counting-filter.ts';
export {
  PathFilter,
  type PathFilterOptions,
  SlowRequestFilter,
  type SlowRequestFilterOptions,
  StatusFilter,
  type StatusFilterOptions,
  URLEvaluator,
  type URLEvaluatorOptions,
} from './filter/request-filters.ts';
export { AccessHtmlLayout, type AccessHtmlLayoutOptions } from './layout/html-layout.ts';
export { AccessJsonEncoder, type AccessJsonEncoderOptions } from './layout/json-encoder.ts';
export { AccessPatternLayout, type AccessPatternLayoutOptions } from './layout/pattern-layout.ts';
export { type AccessLog, accessLog } from './log/access-log.ts';

// The declarations above mention these types, so a compiler must be able to name them.
export type { FastifyPlugin, HonoMiddleware, KoaMiddleware, Middleware } from './server/frameworks.ts';
export type { NodeRequest, NodeResponse, NodeServer } from './server/node.ts';
