import type { Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  EvaluatorBase,
  type Matcher,
  MatchFilter,
  option,
  Option,
  replyOptions,
} from '@logback-ts/core/internal';
import type { Marker } from '@logback-ts/slf4ts-api';
import type { LoggingEvent } from '../event/logging-event.ts';

const markersOption = option.list(
  new Option<string | Marker, string>(
    'The markers that match, also through references. Without one, any marker does.',
    { type: 'string' },
    (site) => {
      const marker = site.value as Partial<Marker> | null;
      return typeof marker?.contains === 'function' ? marker.name : option.string('').read(site)?.trim();
    },
  ),
);

const hasMarker =
  (names: readonly string[] | undefined): Matcher<LoggingEvent> =>
  ({ markers }) =>
    markers.length > 0 && (!names || markers.some((marker) => names.some((name) => marker.contains(name))));

const filterOptions = { marker: markersOption, ...replyOptions };

/** Matches the events that have one of some markers. */
export class MarkerFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = filterOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof filterOptions>;

  constructor(options?: OptionsOf<typeof filterOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    return hasMarker(this.settings.marker);
  }
}

const evaluatorOptions = { markers: markersOption };

/** Says yes to an event that has one of some markers. */
export class OnMarkerEvaluator extends EvaluatorBase<LoggingEvent> {
  static override readonly options: Declarations = evaluatorOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof evaluatorOptions>;

  constructor(options?: OptionsOf<typeof evaluatorOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    return hasMarker(this.settings.markers);
  }
}
