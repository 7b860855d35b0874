export {
  Application,
  Folder,
  linesOf,
  type Outcome,
  outcomeOf,
  PACKAGES,
  ROOT,
  type RunOptions,
} from './application.ts';
export { recordedCases } from './conformance.ts';
export { launchChromium } from './chromium.ts';
export { installPacked, type InstallOptions, npm, packAll, type Tarballs } from './packed.ts';
export { logsIn, openFilesIn } from './log-files.ts';
export { runCommand } from './command.ts';
export { runOnTerminal } from './terminal.ts';
export { LOOK_ALIKES, SECRET_SYNTAXES } from './secret-samples.ts';
