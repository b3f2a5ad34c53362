import type { auto } from 'angular';
import { legacyError } from './errors.ts';
import { FEATURES, SWITCHES, type FeatureName } from './features.ts';
import type { CompileProvider } from './types.ts';

interface Legacy {
  isEnabled(name: FeatureName): boolean;
}

interface LegacyProvider {
  enable(...names: FeatureName[]): LegacyProvider;
  version(release: string): LegacyProvider;
  $get(): Legacy;
}

const NAMES = Object.keys(FEATURES) as FeatureName[];

function checked(name: FeatureName): FeatureName {
  if (NAMES.includes(name)) return name;
  throw legacyError('unknown', DEV ? 'No feature is named {0}. Choose from: {1}.' : '{0}: {1}', name, NAMES.join(', '));
}

/** The x of '1.x' or '1.x.y'. */
function minorOf(release: unknown): number {
  const match = angular.isString(release) && /^1\.([0-8])(?:\.\d+)?$/.exec(release);
  if (match) return Number(match[1]);
  throw legacyError('version', DEV ? "{0} is not a release. Pass a string from '1.0' to '1.8'." : '{0}', release);
}

export function legacyProvider(injector: auto.IInjectorService): LegacyProvider {
  const provide = injector.get<auto.IProvideService>('$provide');
  const compiler = injector.get<CompileProvider>('$compileProvider');
  /** A feature that is in here has been installed, whether or not it is still on. */
  const states = new Map<FeatureName, boolean>();
  const isEnabled = (name: FeatureName): boolean => states.get(checked(name)) ?? false;

  function turn(name: FeatureName, on: boolean): void {
    if (!states.has(name)) FEATURES[name].install({ injector, provide, compiler, isOn: () => isEnabled(name) });
    states.set(name, on);
    if (name === 'preAssignBindings') compiler.$$preAssignBindings(on);
  }

  function addSwitches(minor: number): void {
    for (const { provider: ownerName, method, feature, releases, implied } of SWITCHES) {
      if (!releases.includes(minor)) continue;
      const owner = injector.get<Record<string, unknown>>(ownerName);
      owner[method] = (on = implied): unknown => {
        if (on === undefined) return isEnabled(feature);
        turn(feature, Boolean(on));
        return owner;
      };
    }
  }

  const provider: LegacyProvider = {
    enable(...names) {
      for (const name of names.map(checked)) turn(name, true);
      return provider;
    },
    version(release) {
      const minor = minorOf(release);
      addSwitches(minor);
      return provider.enable(...NAMES.filter((name) => minor < FEATURES[name].goneIn));
    },
    $get: () => ({ isEnabled }),
  };
  return provider;
}
