// The table of routes: adding to it, and finding an address in it.
import type { ILocationService } from 'angular';
import { keepsEscapes, unescapeParam } from './escapes.ts';
import { createMatcher } from './matcher.ts';
import type { Route, RouteDefinition, RouteTable, Visit } from './types.ts';

/** Apps read `$route.routes[null]`. */
const OTHERWISE = 'null';

/** A shallow copy with inherited properties, since a definition may be an instance of a class. */
function snapshot(definition: RouteDefinition): RouteDefinition {
  const copy: Record<string, unknown> = {};
  for (const name in definition) {
    if (!name.startsWith('$$')) copy[name] = definition[name as keyof RouteDefinition];
  }
  return copy;
}

/** A `null` path stands for every address that no other route matches. */
export function addRoute(
  routes: RouteTable,
  path: string | null,
  definition: RouteDefinition,
  ignoresCaseByDefault: boolean,
): void {
  const copy = snapshot(definition);
  const { reloadOnUrl = true, reloadOnSearch = true, caseInsensitiveMatch = ignoresCaseByDefault } = copy;
  const route: Route = { ...copy, reloadOnUrl, reloadOnSearch, caseInsensitiveMatch, originalPath: path };
  routes[String(path)] = route;
  if (!path) return;

  Object.assign(route, createMatcher(path, caseInsensitiveMatch));
  const otherSpelling = path.endsWith('/') ? path.slice(0, -1) : `${path}/`;
  routes[otherSpelling] = {
    originalPath: path,
    redirectTo: path,
    ...createMatcher(otherSpelling, caseInsensitiveMatch),
  };
}

const visit = (route: Route, fields: Partial<Visit>): Visit => Object.assign(Object.create(route), fields);

/** The route's parameters as the path has them, if it matches. */
export function matchPath({ regexp, keys }: Route, path: string): Record<string, string> | undefined {
  const groups = regexp?.exec(path);
  if (!groups) return undefined;
  const found: Record<string, string> = {};
  keys?.forEach(({ name }, index) => {
    if (groups[index + 1]) found[name] = groups[index + 1];
  });
  return found;
}

/** A new visit to the first route that matches the address, or else to the `otherwise` route. */
export function findRoute(routes: RouteTable, $location: ILocationService): Visit | undefined {
  const path = $location.path();
  for (const route of Object.values(routes)) {
    const pathParams = matchPath(route, path);
    if (!pathParams) continue;
    if (keepsEscapes($location)) {
      for (const name of Object.keys(pathParams)) pathParams[name] = unescapeParam(pathParams[name]);
    }
    return visit(route, { params: { ...$location.search(), ...pathParams }, pathParams, $$route: route });
  }
  return routes[OTHERWISE] && visit(routes[OTHERWISE], { params: {}, pathParams: {} });
}
