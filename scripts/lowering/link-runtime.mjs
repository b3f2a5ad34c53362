// Puts a script inside a function, together with the parts of runtime.mjs that it calls.
import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import * as t from '@babel/types';

/** Which of ours stands in for each of Babel's helpers. */
const STAND_INS = {
  arrayLikeToArray: 'es5ToArray',
  createClass: 'es5Class',
  defineProperty: 'es5Put',
  objectWithoutProperties: 'es5Rest',
  slicedToArray: 'es5Take',
  toArray: 'es5ToArray',
  toConsumableArray: 'es5ToArray',
};

const nameOf = (declaration) => Object.keys(t.getOuterBindingIdentifiers(declaration))[0];

function readRuntime() {
  const { program } = parse(readFileSync(new URL('runtime.mjs', import.meta.url), 'utf8'), { sourceType: 'module' });
  // Without their places, which the source map would take for places in the script.
  return program.body.map(({ declaration }) => t.removePropertiesDeep(declaration));
}

/** The names that `nodes` use, and those that the parts so named use in turn. */
function namesUsed(nodes, parts) {
  const names = new Set();
  const visit = ({ type, name }) => {
    if (type !== 'Identifier' || names.has(name)) return;
    names.add(name);
    if (parts.has(name)) t.traverseFast(parts.get(name), visit);
  };
  for (const node of nodes) t.traverseFast(node, visit);
  return names;
}

export const linkRuntime = () => ({
  name: 'link-runtime',
  pre(file) {
    file.set('helperGenerator', (name) => Object.hasOwn(STAND_INS, name) && t.identifier(STAND_INS[name]));
  },
  visitor: {
    Program(program) {
      const runtime = readRuntime();
      this.names = new Set(runtime.map(nameOf));
      const taken = [...this.names].find((name) => program.scope.hasReference(name));
      if (taken) throw new Error(`The name ${taken} belongs to the build. Choose another.`);
      for (const part of program.unshiftContainer('body', runtime)) program.scope.registerDeclaration(part);
    },
  },
  post({ ast: { program } }) {
    const isPart = (node) => t.isFunctionDeclaration(node) || (t.isDeclaration(node) && this.names.has(nameOf(node)));
    const parts = program.body.filter(isPart);
    const script = program.body.filter((node) => !isPart(node));
    const used = namesUsed(script, new Map(parts.map((part) => [nameOf(part), part])));
    // Babel leaves its helpers and temporaries at the top, where they would be the page's globals.
    const body = t.blockStatement(
      [...parts.filter((part) => used.has(nameOf(part))), ...script],
      [t.directive(t.directiveLiteral('use strict'))],
    );
    program.body = [t.expressionStatement(t.callExpression(t.functionExpression(null, [], body), []))];
  },
});
