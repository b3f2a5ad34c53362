// Reads a route's path, such as `/users/:id/:file*?`, into the steps that an address must pass.

export interface PathKey {
  name: string;
  optional: boolean;
}

/** One piece of a path. `source` is a regular expression for one character, or for fixed text when not repeated. */
export interface Step {
  source: string;
  optional: boolean;
  repeat?: 'longest' | 'shortest';
  /** The parameter that the step captures. */
  key?: PathKey;
  /** An optional parameter owns the slash before it: the two may be missing together. */
  ownsSlash?: boolean;
}

const PARAMETER = /:(\w+)(\*?)(\??)/g;

// AngularJS hands `[set]`, `?`, `+` and `|` to a regular expression unescaped, so paths such as `/users/?` are in use.
const TOKEN = /(\/?):(\w+)(\*?)(\??)|(\[[^[\]]+\]|[^])([?+]?)/g;

const escaped = (character: string): string => character.replace(/[$()*+./?[\\\]^{|}]/, '\\$&');

function addText(steps: Step[], source: string): void {
  const last = steps.at(-1);
  if (last && !last.optional && !last.repeat) last.source += source;
  else steps.push({ source, optional: false });
}

/** The steps of each of the path's alternatives. Most paths have one. */
export function parsePath(path: string): Step[][] {
  return path.split('|').map((alternative) => {
    const steps: Step[] = [];
    for (let token = TOKEN.exec(alternative); token; token = TOKEN.exec(alternative)) {
      const [, slash, name, star, question, atom, quantifier] = token;
      if (name) {
        const optional = Boolean(question);
        if (slash && !optional) addText(steps, '\\/');
        steps.push({
          source: star ? '.' : '[^\\/]',
          repeat: star ? 'shortest' : 'longest',
          optional,
          ownsSlash: optional && Boolean(slash),
          key: { name, optional },
        });
        continue;
      }
      const source = atom.length > 1 ? atom.replace(/\\/g, '\\\\') : escaped(atom);
      if (quantifier === '+') steps.push({ source, optional: false, repeat: 'longest' });
      else if (quantifier === '?') steps.push({ source, optional: true });
      else addText(steps, source);
    }
    return steps;
  });
}

/** Puts `params` into a path's parameters. Those that it has no place for are returned as the query. */
export function fillPath(
  template: string,
  params: Record<string, unknown>,
  write: (value: string, name: string, spansSegments: boolean) => string,
): { path: string; search: Record<string, unknown> } {
  const search = { ...params };
  const path = template.replace(PARAMETER, (_, name: string, star: string) => {
    delete search[name];
    return Object.hasOwn(params, name) ? write(String(params[name] ?? ''), name, Boolean(star)) : '';
  });
  return { path, search };
}
