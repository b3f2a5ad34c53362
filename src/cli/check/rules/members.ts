// Members that a template's controller never defines, and functions that no scope does.
import { pathOf } from '../../../expression/ast.ts';
import type { App } from '../app/app.ts';
import { least, severityIn, type Sight } from '../app/certainty.ts';

import { setOf } from '../collections.ts';
import { placeOfAll } from '../files/excerpt.ts';
import { quote, type Finding } from '../finding.ts';
import { didYouMean, nearest } from '../spelling.ts';
import type { Expression } from '../templates/expressions.ts';
import { namesHandedOn, namesWrittenIn } from '../templates/writes.ts';
import { Surroundings, type Chain, type Controller } from '../templates/surroundings.ts';
import { findWord, type Context } from './context.ts';

/** What every object has. */
const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));

const GLOBALS = setOf('alert confirm Boolean Date Number String isNaN parseFloat parseInt encodeURIComponent');

export function* checkMembers({ app, reading, templates }: Context): Iterable<Finding> {
  const surroundings = new Surroundings(app);
  const written = namesWrittenIn(templates.all, reading.expressions);
  const handedOn = namesHandedOn(reading.expressions);
  const bound = new Set(
    [...app.directives.values()]
      .flat()
      .flatMap(({ bindings }) => [...bindings.values()].map(({ property }) => property)),
  );

  for (const expression of reading.expressions) {
    const callees = new Set(
      expression.nodes.flatMap((node) => (node.type === 'CallExpression' && !node.filter ? node.callee : [])),
    );
    const reported = new Set<string>();
    for (const node of expression.nodes) {
      const path = pathOf(node) ?? [];
      const name = path.at(-1)!;
      const isCalled = callees.has(node);
      if (path.length !== 2 && !(path.length === 1 && isCalled)) continue;
      if (INHERITED.has(name) || name.startsWith('$') || reading.locals.has(path[0]) || reported.has(name)) continue;

      const use = {
        name,
        isCalled,
        isHandedOn: handedOn.has(path[0]),
        expression,
        chains: surroundings.around(expression),
        writes: written.get(name) ?? [],
      };
      const finding =
        path.length === 2 ? checkMember(path[0], use, app) : bound.has(name) ? undefined : checkFunction(use, app);
      if (!finding) continue;
      reported.add(name);
      yield finding;
    }
  }
}

interface Use {
  name: string;
  isCalled: boolean;
  /** Whether a template gives the whole controller to other code. */
  isHandedOn: boolean;
  expression: Expression;
  chains: Chain[];
  /** Where templates assign the name. Undefined stands for a form's name. */
  writes: (Expression | undefined)[];
}

function checkMember(alias: string, use: Use, app: App): Finding | undefined {
  const { name, expression, writes, isCalled } = use;
  const isNamed = (controller: Controller): boolean =>
    controller.alias === alias || controller.members.some((members) => members?.aliases.has(alias));
  const candidates = use.chains.map((chain) => chain.find(isNamed));
  if (candidates.some((each) => !each || each.members.includes(undefined))) return undefined;
  const controllers = candidates as Controller[];
  const names = controllers.flatMap(({ members, given = [] }) => [
    ...given,
    ...members.flatMap((each) => [...each!.names]),
  ]);
  const { vocabulary } = app;
  if (names.includes(name) || vocabulary.attached.has(name) || vocabulary.unparsed.has(name)) return undefined;
  // `ng-model` may create a member, but one that nothing else knows of may as well be a slip.
  if (writes.some((other) => other !== expression) || (writes.length && isReadByScripts(name, app))) return undefined;

  const isOpen = controllers.some(({ members, given }) => !given || members.some((each) => each!.isOpen));
  const isElsewhere = vocabulary.has(name);
  if (isOpen && isElsewhere && !isCalled) return undefined;
  const sight = least(
    writes.length || expression.isGuess ? 'part' : use.isHandedOn ? 'most' : 'whole',
    isOpen ? (isCalled && !isElsewhere ? 'most' : 'part') : isElsewhere ? 'most' : 'whole',
  );
  const suggestion = nearest(name, names);
  const severity = severityIn(sight, Boolean(suggestion));
  const { label } = controllers[0];
  const message = `The controller${label && ` ${quote(label)}`} never defines ${quote(name)}.${didYouMean(suggestion)}`;
  return (
    severity && {
      rule: 'unknown-member',
      severity,
      place: placeOfAll(findWord(expression.written, name, '.')),
      message,
    }
  );
}

const isReadByScripts = (name: string, { ownScripts }: App): boolean =>
  ownScripts.some(({ members }) => members.has(name));

/** A scope inherits from scopes that only the running app knows, so a function counts if any scope may have it. */
function checkFunction({ name, expression, chains, writes }: Use, app: App): Finding | undefined {
  const { vocabulary } = app;
  if (expression.isGuess || writes.length || vocabulary.onScopes.has(name) || vocabulary.unparsed.has(name))
    return undefined;
  const isKnown = chains.every((chain) => chain.length && chain.every(({ members }) => !members.includes(undefined)));
  const isElsewhere = vocabulary.has(name);
  if (isElsewhere && (vocabulary.hasComputedScopeNames || !isKnown)) return undefined;

  // Few libraries put a function on the app's scopes.
  const ofApp: Sight = app.sight === 'whole' ? 'whole' : 'most';
  const sight = least(
    ofApp,
    isKnown ? 'whole' : 'part',
    isElsewhere || vocabulary.hasComputedScopeNames ? 'most' : 'whole',
  );
  const suggestion = nearest(name, vocabulary.onOwnScopes);
  const severity = severityIn(sight, Boolean(suggestion));
  const advice = GLOBALS.has(name) ? ' An expression cannot reach globals.' : didYouMean(suggestion);
  const message = `No scope has a function ${quote(name)}.${advice}`;
  return (
    severity && { rule: 'unknown-function', severity, place: placeOfAll(findWord(expression.written, name)), message }
  );
}
