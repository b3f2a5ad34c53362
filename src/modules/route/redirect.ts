import type { ILocationService, auto } from 'angular';
import { routeError } from './errors.ts';
import { escapeParam, keepsEscapes, unescapeParam } from './escapes.ts';
import { fillPath } from './pattern.ts';
import { matchPath } from './table.ts';
import type { Params, Visit } from './types.ts';

/** Goes to a path template, filled from `params`. The fragment stays. */
export function goToPath($location: ILocationService, from: Visit, template: string, params: Params): void {
  function write(value: string, name: string, spansSegments: boolean): string {
    if (!keepsEscapes($location)) return value;
    // A value that spans segments cannot say which of its slashes were escaped, but the address can.
    const written = spansSegments ? matchPath(from, $location.path())?.[name] : undefined;
    return written && unescapeParam(written) === value ? written : escapeParam(value, spansSegments);
  }
  const { path, search } = fillPath(template, params, write);
  $location.path(path).search(search);
}

/** The URL, or the promise of one, that a route's redirecting function asks for. */
export function askForRedirect(visit: Visit, $location: ILocationService, $injector: auto.IInjectorService): unknown {
  if (typeof visit.redirectTo === 'function') {
    return visit.redirectTo(visit.pathParams, $location.path(), $location.search());
  }
  if (visit.redirectTo || !visit.resolveRedirectTo) return undefined;
  return $injector.invoke(visit.resolveRedirectTo);
}

/** Goes to the URL that was asked for, or else to a fixed `redirectTo`. Says whether the address changed. */
export function followRedirect(visit: Visit, url: unknown, $location: ILocationService): boolean {
  const before = $location.url();
  if (url) {
    $location.url(String(url));
  } else if (url !== undefined) {
    // These functions often guard a page, so an unclear answer must not let the visit through.
    throw routeError(
      'badredirect',
      DEV ? "The redirect of route '{0}' gave '{1}'. Return a URL, or undefined to stay." : '{0} {1}',
      visit.originalPath,
      url,
    );
  } else if (visit.redirectTo && typeof visit.redirectTo === 'string') {
    goToPath($location, visit, visit.redirectTo, visit.params);
  } else {
    return false;
  }
  $location.replace();
  return $location.url() !== before;
}
