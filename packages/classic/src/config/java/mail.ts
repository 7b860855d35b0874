import type { Bean, Draft } from '@logback-ts/core/internal/java';

/** What the mail appenders of log4j 1 and log4j 2 have in common. */
export const log4jMail = (bean: Bean): Draft => ({
  type: 'smtp',
  host: bean.get('smtpHost'),
  port: bean.get('smtpPort'),
  security: bean.choose('smtpProtocol', { smtp: undefined, smtps: 'tls' }),
  username: bean.get('smtpUsername'),
  password: bean.get('smtpPassword'),
  ...bean.copy('from', 'to', 'cc', 'bcc', 'replyTo'),
  bufferSize: bean.get('bufferSize') ?? 512,
});
