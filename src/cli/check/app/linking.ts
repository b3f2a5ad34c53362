// Settles which scripts make up the app, and which of them are its own.
import { isConstant } from '../files/excerpt.ts';
import { looksBorrowed } from '../files/kinds.ts';
import type { Project } from '../files/project.ts';
import { decodeFile } from '../files/source.ts';
import type { Script } from '../scripts/script.ts';
import { receiverOf } from '../scripts/syntax.ts';
import { Values } from '../scripts/values.ts';
import { Modules } from './modules.ts';

export interface Linked {
  values: Values;
  modules: Modules;
}

/** Searches the installed packages for as long as that turns up a module that is still missing. */
export function link(project: Project): Linked {
  const sought = new Set<string>();
  for (;;) {
    const values = new Values(project.scripts, project.imported);
    const modules = new Modules(project, values);
    disownLibraries(project, modules);

    const missing = modules
      .requirements()
      .filter(({ name }) => isConstant(name) && !modules.declared.has(name.text) && !sought.has(name.text))
      .map(({ name }) => name.text);
    for (const name of missing) sought.add(name);
    const before = project.scripts.length;
    if (missing.length) project.addLibraries(filesNaming(missing, project.packages.otherScripts()));
    if (project.scripts.length === before) return { values, modules };
  }
}

function filesNaming(names: string[], files: string[]): string[] {
  const all = new Set(files);
  const quoted = names.flatMap((name) => [`"${name}"`, `'${name}'`]);
  return files
    .filter((file) => !all.has(file.replace(/\.js$/, '.min.js')))
    .filter((file) => {
      try {
        const text = decodeFile(file);
        return text.includes('.module(') && quoted.some((name) => text.includes(name));
      } catch {
        return false;
      }
    });
}

/** A script that looks like a library is one, unless it adds to the app's modules or the app imports a part of it. */
function disownLibraries(project: Project, modules: Modules): void {
  const own = project.scripts.filter(({ isOwn }) => isOwn);
  const suspects = new Set(own.filter(({ source }) => looksBorrowed(source.path, source.text)));
  const familiesIn = (script: Script): string[] =>
    script.calls
      .flatMap((call) => modules.callOf(receiverOf(call) ?? call) ?? modules.callOf(call) ?? [])
      .map((call) => familyOf(modules.nameOf(call) ?? ''));

  const trusted = own.filter((script) => !suspects.has(script));
  const families = new Set([
    ...modules.roots.map(({ text }) => familyOf(text)),
    ...trusted
      .flatMap((script) => modules.calls.get(script) ?? [])
      .flatMap((call) => (call.arguments.length > 1 ? familyOf(modules.nameOf(call) ?? '') : [])),
  ]);
  const imported = new Set(own.flatMap(({ imports }) => imports.map(project.imported)));
  for (const script of suspects) {
    const found = familiesIn(script);
    script.isOwn = found.length ? found.some((family) => families.has(family)) : imported.has(script);
  }
}

/** `shop` for `shop.cart`. */
export const familyOf = (moduleName: string): string => moduleName.split('.', 1)[0];
