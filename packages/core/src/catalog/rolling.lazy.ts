import { FixedWindowRollingPolicy } from '../rolling/fixed-window-policy.ts';
import { RollingFileAppender } from '../rolling/rolling-file-appender.ts';
import { SizeAndTimeRollingPolicy, TimeRollingPolicy } from '../rolling/time-policy.ts';
import {
  CompositeTriggeringPolicy,
  SizeTriggeringPolicy,
  StartupTriggeringPolicy,
  TimeTriggeringPolicy,
} from '../rolling/triggers.ts';

/** The rolling file appender and its policies. */
export const rolling = () => ({
  FixedWindowRollingPolicy,
  RollingFileAppender,
  SizeAndTimeRollingPolicy,
  TimeRollingPolicy,
  CompositeTriggeringPolicy,
  SizeTriggeringPolicy,
  StartupTriggeringPolicy,
  TimeTriggeringPolicy,
});
