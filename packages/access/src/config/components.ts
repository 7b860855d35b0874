import { builtIn, coreComponents, type Domain } from '@logback-ts/core/internal';
import { accessStorage } from '../event/storage.ts';
import { CountingFilter } from '../filter/counting-filter.ts';
import { RequestDiscriminator } from '../filter/discriminator.ts';
import { PathFilter, SlowRequestFilter, StatusFilter, URLEvaluator } from '../filter/request-filters.ts';
import { view } from '../filter/view.lazy.ts';
import { compositeJson } from '../layout/composite-json.lazy.ts';
import { AccessHtmlLayout } from '../layout/html-layout.ts';
import { AccessJsonEncoder } from '../layout/json-encoder.ts';
import { otlpFields } from '../layout/otlp.ts';
import { AccessPatternLayout } from '../layout/pattern-layout.ts';

/** The built-in types that an access configuration may name, by kind. */
export const accessComponents = {
  ...coreComponents,
  filter: builtIn(
    {
      status: () => StatusFilter,
      path: () => PathFilter,
      slow: () => SlowRequestFilter,
      counting: () => CountingFilter,
    },
    coreComponents.filter,
  ),
  discriminator: builtIn({ request: () => RequestDiscriminator }, coreComponents.discriminator),
  evaluator: builtIn({ url: () => URLEvaluator }, coreComponents.evaluator),
  encoder: builtIn({
    pattern: () => AccessPatternLayout,
    json: () => AccessJsonEncoder,
    'composite-json': () => compositeJson().AccessCompositeJsonEncoder,
    html: () => AccessHtmlLayout,
  }),
};

export const accessDomain: Domain = {
  components: accessComponents,
  defaultLayout: { type: 'pattern', pattern: 'combined' },
  get view() {
    return view();
  },
  storage: accessStorage,
  attributes: otlpFields,
};
