import type { Dialect } from '@logback-ts/core/internal';
import {
  addTo,
  type Bean,
  type Draft,
  type JavaClasses,
  logbackDialect,
  logbackNetworkClasses,
  named,
  type Placed,
} from '@logback-ts/core/internal/java';
import { logstashClasses } from './logstash.ts';

const FIELDS = {
  COOKIE: 'cookie',
  REQUEST_ATTRIBUTE: 'attribute',
  REMOTE_ADDRESS: 'remoteAddress',
  LOCAL_PORT: 'localPort',
  REQUEST_URI: 'firstSegment',
};

const classes: JavaClasses = {
  ...logbackNetworkClasses,
  CountingFilter: (bean) => (bean.take('domain'), { type: 'counting', name: bean.get('name') }),
  URLEvaluator: named((bean) => ({ type: 'url', urls: bean.all('URL') })),
  StatusCodeEventEvaluator: named((bean) => ({
    type: 'expression',
    expression: bean.get('statusCode')?.map((code) => `event.getStatusCode() == ${code}`),
  })),
  RequestURIEventEvaluator: named((bean) => ({
    type: 'expression',
    expression: 'uri.matches(event.getRequestURI())',
    matchers: { uri: bean.get('regex') ?? bean.needs('regex') },
  })),
  AccessEventDiscriminator: (bean) => ({
    type: 'request',
    ...bean.copy('key', 'defaultValue'),
    field: bean.choose('fieldName', FIELDS),
    name: bean.get('additionalKey'),
  }),
  ...logstashClasses,
};

function refuse(bean: Bean): void {
  bean.skip();
  bean.error(
    `<${bean.element.name}> has no place in an access file, which has no loggers and no levels; ` +
      'put <appender-ref> and <filter> directly under <configuration>',
  );
}

function appenderRef(bean: Bean, model: Draft): void {
  const name = bean.attribute('ref');
  addTo(model, 'appenderRefs', name ? bean.translator.reference(name) : bean.needs('ref'));
}

/** An element whose text is the value of one of our keys. */
const setting = (key: string) => (bean: Bean, model: Draft) => (model[key] = bean.text());

/** logback-access.xml. What Java sets on its server has elements of its own here. */
export const logbackAccessDialect: Dialect = logbackDialect({
  name: 'logback-access',
  classes,
  elements: {
    'appender-ref': appenderRef,
    filter: (bean, model) => addTo(model, 'filters', bean.translator.describe(bean)),
    trustProxy: (bean, model) => addTo(model, 'trustProxy', bean.text()),
    tee: setting('tee'),
    correlation: setting('correlation'),
    requestIdHeader: setting('requestIdHeader'),
    root: refuse,
    logger: refuse,
    turboFilter: refuse,
  },
  finish(model, { appenders }) {
    const references = (model.appenderRefs ?? []) as Placed[];
    const console = appenders.consoleInPlaceOf(references, 'the access log', '%t %m %s %b');
    return { appenderRefs: console ? [console] : references };
  },
});
