import { library } from '@logback-ts/config/tsup';

export default library({
  base: ['src/internal.ts'],
  nodeOnly: [
    /^file\/file-appender/,
    /^rolling\//,
    /^net\/\w+\/(kafka|smtp|socket|syslog)-appender\.ts/,
    /^delivery\/spool\/spool\.ts/,
    /^java\/(?!java-mapping|logback\/network-classes)|^config\/(syntax\/|includes)/,
  ],
});
