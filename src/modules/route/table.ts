// The table of routes: adding to it, and finding an address in it.
import { createMatcher } from './matcher.ts';
import type { Params, Route, RouteDefinition, RouteTable, Visit } from './types.ts';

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

/** A new visit to the first route that matches `path`, or else to the `otherwise` route. */
export function findRoute(routes: RouteTable, path: string, search: Params): Visit | undefined {
  for (const route of Object.values(routes)) {
    const groups = route.regexp?.exec(path);
    if (!groups) continue;
    const pathParams: Params = {};
    route.keys?.forEach(({ name }, index) => {
      if (groups[index + 1]) pathParams[name] = groups[index + 1];
    });
    return visit(route, { params: { ...search, ...pathParams }, pathParams, $$route: route });
  }
  return routes[OTHERWISE] && visit(routes[OTHERWISE], { params: {}, pathParams: {} });
}
