// The lines that make for good the swaps that a trial made for a while.
import { dirname, join, posix } from 'node:path';
import type { Swap } from './findings.ts';
import { pathOfOurFile } from './gradian-files.ts';
import { isBeforeEmulation, legacyCalls } from './legacy.ts';
import { CORE } from './packages.ts';

/** File names come from the app, and these lines are meant to be pasted into a shell. */
function quote(word: string): string {
  if (/^[\w@%+=:,./\\-]+$/.test(word) && (process.platform === 'win32' || !word.includes('\\'))) return word;
  return `'${word.replaceAll("'", process.platform === 'win32' ? "''" : "'\\''")}'`;
}

const unique = (items: string[]): string[] => [...new Set(items)];
const indented = (lines: string[]): string[] => unique(lines).map((line) => `  ${line}`);
const step = (title: string, lines: string[]): string[] => (lines.length ? [title, ...indented(lines)] : []);

const isInstalled = ({ form, address }: Swap): boolean => form === 'modules' || /(?:^|\/)node_modules\//.test(address);
const isInFolder = ({ place }: Swap): boolean => place === 'folder' || place === 'missing';
const fileFor = (name: string, address: string): string => `${name}${/[.-]min\b/.test(address) ? '.min' : ''}.js`;
const ours = ({ name, address }: Swap): string => pathOfOurFile(fileFor(name, address));
const tagFor = ({ name, address }: Swap): string => `<script src="${fileFor(name, address)}"></script>`;

export const byAddress = (swaps: Swap[]): [string, Swap[]][] =>
  unique(swaps.map(({ address }) => address)).map((address) => [
    address,
    swaps.filter((swap) => swap.address === address),
  ]);

/** @param root The folder, if one was tried. */
export function switchSteps(swaps: Swap[], root = ''): string[] {
  const installed = swaps.filter(isInstalled);
  const files = swaps.filter((swap) => !isInstalled(swap));
  const single = files.filter(({ form }) => form === 'single');
  const core = swaps.find(({ release }) => release);

  const copies = single.filter(isInFolder).flatMap((swap) => {
    const target = join(root, swap.address);
    const copy = `cp ${quote(ours(swap))} ${quote(target)}`;
    return swap.place === 'missing' ? [`mkdir -p ${quote(dirname(target))}`, copy] : copy;
  });
  const served = single.filter(({ place }) => place === 'server').map((swap) => `${swap.address}: ${ours(swap)}`);
  const fromCdn = single.filter(({ place }) => place === 'cdn');
  const joined = files.filter(({ form }) => form === 'joined');

  return [
    ...step('Copy the tarballs that "npm run pack" makes in Gradian to vendor/, then:', installLines(installed)),
    ...step("Copy Gradian's files over AngularJS's:", copies),
    ...step("On the server, replace these files with Gradian's:", served),
    ...step('Serve these files beside the page:', fromCdn.map(ours)),
    ...byAddress(fromCdn).flatMap(([address, group]) => step(`In place of ${address}, load:`, group.map(tagFor))),
    ...byAddress(joined).flatMap(([address, group]) =>
      step(`Among the files that are joined into ${address}, use these for AngularJS's:`, group.map(ours)),
    ),
    ...legacySteps(core, root),
    ...(swaps.some(({ form }) => form !== 'single') ? ['Build the app again.'] : []),
  ];
}

function installLines(swaps: Swap[]): string[] {
  const tarball = (name: string): string => `vendor/${name.replace(CORE, 'gradian')}-${VERSION}.tgz`;
  const specs = unique(swaps.map(({ name }) => `${name}@file:${tarball(name)}`));
  return specs.length ? [`npm install ${specs.join(' ')}`] : [];
}

function legacySteps(core: Swap | undefined, root: string): string[] {
  if (!core?.release) return [];
  const { release, address, form, place } = core;
  const configure = (requirement: string): string[] =>
    step("Define this module, and put 'legacy' first among those that the app's module requires:", [
      `angular.module('legacy', [${requirement}])` +
        `.config(['$legacyProvider', function (legacy) { legacy.${legacyCalls(release)}; }]);`,
    ]);
  // A bundler's modules need not run while their tag is the current one.
  if (form === 'modules') return configure("require('angular/legacy')");

  const file = fileFor('angular-legacy', address);
  const path = pathOfOurFile(file);
  const setting = `data-emulate="${isBeforeEmulation(release) ? '1.2' : release}"`;
  const beside = place === 'cdn' ? file : posix.join('/', posix.dirname(address), file);
  const provide = isInFolder(core)
    ? step('Copy ngLegacy beside the core:', [`cp ${quote(path)} ${quote(join(root, beside))}`])
    : step('Serve this beside the core:', [path]);
  const load =
    form === 'joined'
      ? [...step('Join this right after the core:', [path]), ...step("Add to that script's tag:", [setting])]
      : [
          ...(isInstalled(core) ? [] : provide),
          ...step("After the core's tag, add:", [`<script src="${encodeURI(beside)}" ${setting}></script>`]),
        ];
  return [...load, ...(isBeforeEmulation(release) ? configure("'ngLegacy'") : [])];
}
