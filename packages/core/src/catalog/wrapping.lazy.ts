import { AsyncAppender } from '../wrapping/async-appender.ts';
import { CyclicBufferAppender } from '../wrapping/cyclic-buffer-appender.ts';
import { ContextNameDiscriminator, MdcDiscriminator } from '../wrapping/discriminator.ts';
import { FailoverAppender } from '../wrapping/failover-appender.ts';
import { FingersCrossedAppender } from '../wrapping/fingers-crossed-appender.ts';
import { SiftingAppender } from '../wrapping/sifting-appender.ts';

/** The appenders that wrap others, and their discriminators. */
export const wrapping = () => ({
  AsyncAppender,
  CyclicBufferAppender,
  ContextNameDiscriminator,
  MdcDiscriminator,
  FailoverAppender,
  FingersCrossedAppender,
  SiftingAppender,
});
