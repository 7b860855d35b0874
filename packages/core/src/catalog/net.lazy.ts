import { HttpAppender } from '../net/http/http-appender.ts';
import { KafkaAppender } from '../net/kafka/kafka-appender.ts';
import { SmtpAppender } from '../net/smtp/smtp-appender.ts';
import { SocketAppender } from '../net/socket/socket-appender.ts';
import { SyslogAppender } from '../net/syslog/syslog-appender.ts';

/** The appenders that send events over a network. */
export const net = () => ({
  HttpAppender,
  KafkaAppender,
  SmtpAppender,
  SocketAppender,
  SyslogAppender,
});
