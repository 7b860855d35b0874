import { library } from '@logback-ts/config/tsup';

export default library({
  parts: {
    readers: /^java\/|^config\/(syntax\/|source\/(decode|source|watcher))/,
    net: /^(net|delivery)\//,
    rolling: /^rolling\/|^file\/file-lock/,
    file: /^file\//,
    wrapping: /^wrapping\//,
    filters: /^filter\/(.*-filters|time-filter|evaluators|recent)\.ts/,
    expressions: /^(expression|regex)\/|^filter\/view/,
    patterns: /^date\/|^pattern\/(?!conversion-rules|pattern-layout-base|html-layout-base)/,
  },
  nodeOnly: [
    /^file\/file-appender/,
    /^rolling\//,
    /^net\/\w+\/(kafka|smtp|socket|syslog)-appender\.ts/,
    /^delivery\/spool\/spool\.ts/,
    /^java\/(?!java-mapping|logback\/network-classes)|^config\/(syntax\/|includes)/,
  ],
});
