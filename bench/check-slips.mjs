// Puts single slips into a copy of an app, one at a time, and counts those that `gradian check` reports at their line.
// The places are found by plain patterns, and not by the checker, so that what it overlooks counts as missed.
// Usage: node bench/check-slips.mjs <folder>… [--each 3] [--seed 1]
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from '../cli/check/check.mjs';
import { Project } from '../cli/check/files/project.mjs';

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { each: { type: 'string', default: '3' }, seed: { type: 'string', default: '1' } },
});

const NOT_THE_APPS =
  /(?:^|\/)(?:node_modules|bower_components|vendor|libs?|dist[\w.]*|tests?|e2e[\w-]*|docs|gulp)\/|[.-](?:min|spec|d)\.[jt]s$|lib\.js$/;

let state = Number(options.seed);
const random = (below) => (state = (state * 48271) % 2147483647) % below;

/** Drops, doubles, changes or swaps a letter. */
function typo(word) {
  const places = [...word.matchAll(/(?<=.)([a-z])(?!\1)(?=[a-z])/g)];
  if (!places.length) return `${word}x`;
  const { index } = places[random(places.length)];
  const [before, a, b, after] = [word.slice(0, index), word[index], word[index + 1], word.slice(index + 2)];
  return before + [b, a + a + b, (a === 'x' ? 'z' : 'x') + b, b + a][random(4)] + after;
}

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const addService = (service, body) => (line) =>
  `angular.module('ng').run(['${service}', function (${service}) { ${body}; }]); ${line}`;

/** For each kind: a pattern whose first group is the text to change, and the change. */
function slipsFor(everything) {
  const namesIn = (pattern) => [...everything.matchAll(pattern)].map(([, name]) => kebab(name)).join('|') || '$^';
  const elements = namesIn(/\.(?:directive|component)\(\s*['"](\w+[A-Z]\w+)['"]/g);
  const bindings = namesIn(/(\w{4,})['"]?\s*:\s*['"][=<@&]\??['"]/g);
  const annotations = String.raw`(?:, |\(|\$inject = |default )\[\s*`;
  const firstLine = /^((?:angular|import|\(function)\b)/m;
  return {
    syntax: [
      /ng-(?:if|click|show|hide|class|disabled)="([^"\n{]+)"/,
      (text) => text + [' &&', ')', " + 'a"][random(3)],
    ],
    'syntax in text': [/>[^<>{\n]*\{\{([^{}\n]+)\}\}/, (text) => `(${text}`],
    braces: [/ng-(?:if|click|show|model)="([^"\n{]+)"/, (text) => `{{${text}}}`],
    repeat: [/ng-repeat="\w+( in )/, () => ' of '],
    options: [/ng-options="[^"\n]+?( for )/, () => ' from '],
    model: [/ng-model="([^"\n]+)"/, (text) => text + ['()', ' + 1'][random(2)]],
    filter: [/\{\{[^{}|\n]+\|\s*(\w{3,})/, typo],
    controller: [/(?:ng-controller="|controller\s*:\s*['"])([A-Z]\w+)/, typo],
    service: [
      new RegExp(
        String.raw`${annotations}(?:'[\w$]+',\s*)*?'([\w$]{4,})',\s*(?:'[\w$]+',\s*)*(?:function|'[\w$]+'\s*\];)`,
      ),
      typo,
    ],
    'implicit service': [
      /\.(?:controller|factory|service|directive)\(\s*['"]\w+['"],\s*function\s*\((?:[\w$]+,\s*)?([\w$]{4,})/,
      typo,
    ],
    module: [/\.module\(\s*['"][\w.]+['"],\s*\[\s*(?:['"][\w.-]+['"],\s*){0,3}['"]([\w.-]+)['"]/, typo],
    attribute: [/\sng-(click|if|model|show|repeat|class|disabled)=/, typo],
    element: [new RegExp(String.raw`<(${elements})[\s>]`), typo],
    binding: [new RegExp(String.raw`<(?:${elements})\s(?:[^<>]*?\s)?(${bindings})=`), typo],
    member: [/(?:ng-\w+="|\{\{\s*)!?(?:\$ctrl|vm|ctrl)\.(\w{4,})/, typo],
    function: [/ng-(?:click|submit|if|change)="(\w{4,})\(/, typo],
    templateUrl: [/templateUrl\s*:\s*['"][\w./-]*?([\w-]+)\.html['"]/, typo],
    include: [/(?:ng-include|src)="'[\w./-]*?([\w-]+)\.html'"/, typo],
    count: [new RegExp(String.raw`${annotations}('\$\w+', )'[\w$]+'`), () => ''],
    order: [new RegExp(String.raw`${annotations}('\$\w+', '[\w$]+')`), (text) => text.split(', ').reverse().join(', ')],
    trust: [firstLine, addService('$sce', '$sce.trustAsHtml(location.hash)')],
    compile: [firstLine, addService('$compile', "$compile('<p>' + location.hash + '</p>')")],
    upgrade: [firstLine, addService('$http', "$http.get('/a').success(angular.noop)")],
  };
}

const blank = (text) => text.replace(/[^\n]/g, ' ');
const withoutComments = (text) => text.replace(/<!--[^]*?-->|^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, blank);

function findingsIn(folder) {
  return check(new Project(folder)).findings.map(({ place: { source, offset }, rule, severity }) => ({
    at: `${source.path}:${source.positionOf(offset).line}`,
    rule,
    severity,
  }));
}

function* trials(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => /\.(?:html|js|ts)$/.test(path) && !NOT_THE_APPS.test(path))
    .sort()
    .flatMap((path) => {
      try {
        const text = readFileSync(join(folder, path), 'utf8');
        return { path, text, code: withoutComments(text) };
      } catch {
        return [];
      }
    });
  const before = findingsIn(folder);
  for (const [kind, [pattern, change]] of Object.entries(slipsFor(files.map(({ code }) => code).join('\n')))) {
    const places = files.flatMap((file) =>
      Array.from(file.code.matchAll(new RegExp(pattern, 'gdm')), ({ indices }) => ({ ...file, span: indices[1] })),
    );
    for (let left = Number(options.each); left && places.length; left--) {
      const [{ path, text, span }] = places.splice(random(places.length), 1);
      const slip = change(text.slice(...span));
      const at = `${path}:${text.slice(0, span[0]).split('\n').length}`;
      writeFileSync(join(folder, path), text.slice(0, span[0]) + slip + text.slice(span[1]));
      const here = (findings) => findings.filter((finding) => finding.at === at).length;
      const isReported = here(findingsIn(folder)) > here(before);
      writeFileSync(join(folder, path), text);
      yield { kind, at, slip, isReported };
    }
  }
}

const total = { reported: 0, slips: 0 };
for (const folder of folders) {
  const copy = mkdtempSync(join(tmpdir(), 'gradian-slips-'));
  try {
    cpSync(folder, copy, { recursive: true });
    const results = [...trials(copy)];
    const missed = results.filter(({ isReported }) => !isReported);
    console.log(`${folder}: ${results.length - missed.length} of ${results.length}`);
    for (const { kind, at, slip } of missed) console.log(`  missed ${kind} at ${at}: ${slip.slice(0, 60)}`);
    total.reported += results.length - missed.length;
    total.slips += results.length;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
console.log(`${total.reported} of ${total.slips} slips were reported at their line.`);
