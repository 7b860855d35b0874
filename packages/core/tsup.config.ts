import { library } from '@logback-ts/config/tsup';

export default library({
  base: ['src/internal.ts'],
  // Its ES modules, since its main file calls `require` in a way that breaks a bundle.
  copied: { yaml: 'browser/index.js' },
  nodeOnly: [
    /^file\/file-appender/,
    /^rolling\//,
    /^net\/\w+\/(gelf|kafka|smtp|socket|syslog)-appender\.ts/,
    /^delivery\/spool\/spool\.ts/,
    /^java\/(?!java-mapping|logback\/network-classes)|^config\/(syntax\/|includes)/,
  ],
});
