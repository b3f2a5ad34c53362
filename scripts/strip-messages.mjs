// A Rolldown plug-in for the minified build: an error keeps its code and its values, and loses its wording.
import { parseAst } from 'rolldown/parseAst';

/** Libraries and apps look for words in these messages. */
const WORDING_MATTERS = ['$injector:unpr', '$injector:strictdi', '$rootScope:inprog'];

function* callsOf(name, node) {
  if (node.type === 'CallExpression' && node.callee.name === name) yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* callsOf(name, child);
}

/** Blanks out text but keeps its length and lines, so that the source map stays true. */
const blank = (text) => text.replace(/[^\n]/g, ' ');

/** `` `No module named '${name}'` `` becomes `[name]`, which `codedError` joins. */
function valuesOnly(code, facts) {
  let text = '[';
  let position = facts.start + 1;
  for (const { start, end } of facts.expressions ?? []) {
    text += `${blank(code.slice(position, start))}${code.slice(start, end)},`;
    position = end + 1;
  }
  return `${text}${blank(code.slice(position, facts.end - 1))}]`;
}

export const stripMessages = {
  name: 'strip-messages',
  transform(source) {
    if (!source.includes('codedError(')) return null;
    let code = source;
    for (const call of callsOf('codedError', parseAst(source, { lang: 'ts' }))) {
      const [name, facts] = call.arguments;
      if (WORDING_MATTERS.includes(name.value) || !['Literal', 'TemplateLiteral'].includes(facts.type)) continue;
      // Without a fourth argument, the advice can go altogether.
      const end = call.arguments.length === 3 ? call.arguments[2].end : facts.end;
      code = code.slice(0, facts.start) + valuesOnly(code, facts) + blank(code.slice(facts.end, end)) + code.slice(end);
    }
    return { code, map: null };
  },
};
