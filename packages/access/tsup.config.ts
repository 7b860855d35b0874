import { library } from '@logback-ts/config/tsup';

export default library({ base: ['src/log/access-log.ts'], nodeOnly: [/^config\/dialects\.lazy/] });
