import { repeatHeaderOption } from '../file/file-appender.ts';
import { fileOutputOptions, pathOption } from '../file/file-output.ts';
import type { OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { fits } from '../option/registry.ts';
import { ArchivingPolicy } from './archiving-policy.ts';
import { rollingPolicyKind, type TriggeringPolicy, triggeringPolicyKind } from './policy.ts';

export const rollingOptions = {
  file: pathOption(
    "The path of the file that is written. Without it, events go straight to the pattern's names.",
  ),
  rollingPolicy: option.component('What becomes of a file that is rolled.', rollingPolicyKind).required(),
  triggeringPolicy: option.list(
    option.component(
      'When to roll, besides when the rolling policy says so. Of several, any one can.',
      triggeringPolicyKind,
    ),
  ),
  ...fileOutputOptions,
  repeatHeader: repeatHeaderOption,
};

/** The options of a `rolling-file` appender. */
export type RollingFileAppenderOptions = OptionsOf<typeof rollingOptions>;
export type RollingSettings = SettingsOf<typeof rollingOptions>;

/** The triggering policies that come with a rolling policy, or that it is itself, and then the given ones. */
export const triggersOf = (
  policy: object,
  { triggeringPolicy = [] }: RollingSettings,
): NonNullable<RollingSettings['triggeringPolicy']> => [
  ...(policy instanceof ArchivingPolicy ? policy.triggers() : []),
  ...(fits(triggeringPolicyKind, policy) ? [policy as TriggeringPolicy] : []),
  ...triggeringPolicy,
];

/** What a rolling policy needs that the appender's settings do not give it. */
export function missingOption(policy: object, settings: RollingSettings): string | undefined {
  if (!fits(rollingPolicyKind, policy)) return undefined;
  if (settings.file === undefined && !(policy instanceof ArchivingPolicy && policy.namesActiveFile))
    return 'this rolling policy needs the appender\'s option "file"';
  if (triggersOf(policy, settings).length > 0) return undefined;
  return 'this rolling policy needs a "triggeringPolicy", such as { type: "size", maxFileSize: "10MB" }';
}
