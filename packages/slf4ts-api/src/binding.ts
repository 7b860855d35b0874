// Binds loggers to the provider, which is the package that writes their events.
//
// The guarantee: every logger uses the provider that is in force now, even if the logger was made earlier, or by another
// copy of this package. `setProvider` wins over an imported provider, and that wins over an installed one.
//
// How it is kept:
// - All copies of the facade share one state on `globalThis` (state.ts), with the provider and every logger's `Link`.
// - A logger connects at its first use, not when it is made. Each change of provider calls `rebind`, which resets all links.
// - A provider that has been replaced can no longer set a link's threshold, so it cannot silence the new provider.
//
// With no provider, events are discarded without a warning, so that a library stays quiet in an application that has none.
import { OFF, rankOf } from './level.ts';
import type { Provider, Target } from './provider-types.ts';
import { explain, host, type Link, shared } from './state.ts';

/** Makes each logger ask for its provider again. */
export function rebind(): void {
  for (const [, link] of shared().loggers.values()) {
    link.threshold = 0;
    link.target = link.provider = undefined;
  }
}

/** Sends all logging to a provider, also that of loggers made earlier. `undefined` takes the choice back. */
export function setProvider(provider: Provider | undefined): void {
  if (provider && !provider.connect) throw new TypeError('make a provider with defineProvider');
  shared().set = provider;
  if (provider) explain(`bound "${provider.name}" by setProvider`);
  rebind();
}

/** Binds a provider unless `setProvider` names another. A provider's module calls this when it is imported. */
export function offerProvider(provider: Provider): void {
  shared().offered = provider;
  explain(`"${provider.name}" was imported, and is used unless setProvider names another`);
  rebind();
}

/** The provider in use, looking for an installed one if none is bound yet. */
export function getProvider(): Provider | undefined {
  const state = shared();
  if (!state.set && !state.offered && state.discovered === undefined && host.discover) {
    // The provider's own imports may log while it loads.
    state.discovered = null;
    state.discovered = host.discover() ?? null;
    rebind();
  }
  return state.set ?? state.offered ?? state.discovered ?? undefined;
}

/** Asks the provider for its side of a logger. With no provider, the logger is off until one is bound. */
export function connect(link: Link): Target | undefined {
  const provider = link.provider ?? getProvider();
  link.provider = provider;
  if (!provider) {
    link.threshold = OFF;
    explain(
      "no provider is bound, so nothing is logged. A bundle must import one before its first log call, as in: import { configure } from '@logback-ts/classic'",
    );
  }
  const target = provider?.connect(link.name, (threshold) => {
    if (link.provider === provider) link.threshold = rankOf(threshold);
  });
  if (link.provider === provider) link.target = target;
  return target;
}
