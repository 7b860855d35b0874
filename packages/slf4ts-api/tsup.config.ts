import { library } from '@logback-ts/config/tsup';

export default library({
  runtimeEntries: { index: 'src/runtime.ts' },
  base: ['src/runtime.ts', 'src/provider.ts'],
});
