import { legacyError } from './errors.ts';
import { FEATURES, REMOVED, type FeatureName } from './features.ts';
import { minorOf, readRelease, spans, type Release } from './releases.ts';
import { createSetups, type Injector } from './setup.ts';
import { SWITCHES } from './switches.ts';

interface Legacy {
  isEnabled(name: FeatureName): boolean;
  used(): FeatureName[];
}

export interface LegacyProvider {
  emulate(release: string): LegacyProvider;
  version(release: string): LegacyProvider;
  enable(...names: FeatureName[]): LegacyProvider;
  disable(...names: FeatureName[]): LegacyProvider;
  $get(): Legacy;
}

const NAMES = Object.keys(FEATURES) as FeatureName[];

function checked(name: FeatureName): FeatureName {
  if (NAMES.includes(name)) return name;
  throw legacyError('unknown', DEV ? 'No feature is named {0}. Choose from: {1}.' : '{0}: {1}', name, NAMES.join(', '));
}

function hadFeature(release: Release, name: FeatureName): boolean {
  const [, releases] = FEATURES[name];
  return releases !== undefined && spans(releases, release);
}

function emulable(text: string): Release {
  const release = readRelease(text);
  if (minorOf(release) >= 2) return release;
  throw legacyError(
    'version',
    DEV ? "{0} is too old to emulate. Call version('{0}') and emulate('1.2')." : '{0}',
    text,
  );
}

function createProvider(injector: Injector): LegacyProvider {
  const setupFor = createSetups(injector);
  /** A choice by name outranks the emulated release, whichever came first. */
  const chosen = new Map<FeatureName, boolean>();
  let emulated: Release | undefined;
  const installed = new Map<FeatureName, { on: boolean; turn: void | ((on: boolean) => void) }>();
  const used: FeatureName[] = [];

  const isOn = (name: FeatureName): boolean => installed.get(name)?.on ?? false;

  function noteUse(name: FeatureName): void {
    if (used.includes(name)) return;
    used.push(name);
    // Whoever asked for a feature by name knows of it. `$log` is avoided, since test suites assert it to be empty.
    if (DEV && !chosen.has(name)) console.warn(`[gradian] The app relies on '${name}'. ${FEATURES[name][0].advice}`);
  }

  function update(name: FeatureName): void {
    const on = chosen.get(name) ?? (emulated !== undefined && hadFeature(emulated, name));
    if (on === isOn(name)) return;
    const turn = installed.has(name)
      ? installed.get(name)!.turn
      : FEATURES[name][0].install(
          setupFor(
            () => isOn(name),
            () => noteUse(name),
          ),
        );
    installed.set(name, { on, turn });
    turn?.(on);
  }

  function choose(names: FeatureName[], on: boolean): LegacyProvider {
    for (const name of names.map(checked)) {
      chosen.set(name, on);
      update(name);
    }
    return provider;
  }

  function addSwitches(release: Release): void {
    for (const { provider: ownerName, method, feature, releases, implied } of SWITCHES) {
      if (!spans(releases, release)) continue;
      const owner = injector.get<Record<string, unknown>>(ownerName);
      owner[method] = switchFor(feature, owner, implied);
    }
  }

  function switchFor(feature: FeatureName, owner: object, implied?: boolean): (on?: boolean) => unknown {
    return (on = implied) => {
      if (on === undefined) return isOn(feature);
      choose([feature], Boolean(on));
      return owner;
    };
  }

  /** ngTouch had a provider for one switch. An app's own old ngTouch brings that along. */
  function addTouchProvider(release: Release): void {
    if (!spans(['1.5', '1.6'], release) || injector.has('$touchProvider')) return;
    const owner = { $get: () => ({ ngClickOverrideEnabled: () => isOn('tapClicks') }) };
    Object.assign(owner, { ngClickOverrideEnabled: switchFor('tapClicks', owner) });
    injector.get<angular.auto.IProvideService>('$provide').provider('$touch', owner);
  }

  const provider: LegacyProvider = {
    emulate(text) {
      emulated = emulable(text);
      addSwitches(emulated);
      addTouchProvider(emulated);
      NAMES.forEach(update);
      return provider;
    },
    version(text) {
      const release = readRelease(text);
      addSwitches(release);
      return provider.enable(...NAMES.filter((name) => name in REMOVED && hadFeature(release, name)));
    },
    enable: (...names) => choose(names, true),
    disable: (...names) => choose(names, false),
    $get: () => ({ isEnabled: (name) => isOn(checked(name)), used: () => used.slice() }),
  };
  return provider;
}

const providers = new WeakMap<Injector, LegacyProvider>();

/** An app has one provider, even if it gets the module both from `data-emulate` and by requiring it. */
export function legacyProvider(injector: Injector): LegacyProvider {
  if (!providers.has(injector)) providers.set(injector, createProvider(injector));
  return providers.get(injector)!;
}
