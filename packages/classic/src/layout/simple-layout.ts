import type { Declarations, Layout } from '@logback-ts/core';
import { Component } from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { errorText } from '../pattern/error-text.ts';

/** Prints `LEVEL - message`, as log4j's SimpleLayout does. */
export class SimpleLayout extends Component implements Layout<LoggingEvent> {
  static override readonly options: Declarations = {};
  readonly contentType: string = 'text/plain';

  doLayout({ level, message, errorData }: LoggingEvent): string {
    return `${level} - ${message}\n${errorText(errorData)}`;
  }
}
