// Reads the app, and runs each rule over what was learnt.
import { App } from './app/app.ts';
import { groupBy, memoize } from './collections.ts';
import { isConstant } from './files/excerpt.ts';
import type { Source } from './files/source.ts';
import type { Project } from './files/project.ts';
import type { Finding } from './finding.ts';
import { isSilenced } from './output/silence.ts';
import { checkAddresses, checkUnquotedAddresses } from './rules/addresses.ts';
import { checkAnnotations } from './rules/annotations.ts';
import type { Check } from './rules/context.ts';
import { checkAttributes, checkElements } from './rules/elements.ts';
import { checkMembers } from './rules/members.ts';
import { checkModules } from './rules/modules.ts';
import { checkControllers, checkFilters } from './rules/names.ts';
import { checkSafety } from './rules/safety.ts';
import { checkServices } from './rules/services.ts';
import { checkUpgrade } from './rules/upgrade.ts';
import { readExpressions } from './templates/expressions.ts';
import { Templates } from './templates/templates.ts';

const CHECKS: Check[] = [
  ({ app }) => app.project.problems,
  ({ reading }) => reading.findings,
  checkModules,
  checkServices,
  checkControllers,
  checkFilters,
  checkElements,
  checkAttributes,
  checkMembers,
  checkAddresses,
  checkUnquotedAddresses,
  checkAnnotations,
  checkSafety,
  checkUpgrade,
];

export interface Outcome {
  /** In the order of the files and their lines. */
  findings: Finding[];
  scripts: number;
  templates: number;
  /** Modules that are required and not at hand. While there is one, an unknown name is no error. */
  missingModules: string[];
}

export function check(project: Project): Outcome {
  const app = new App(project);
  const templates = new Templates(app);
  const context = { app, templates, reading: readExpressions(templates.all, app) };
  const found = CHECKS.flatMap((run) => [...run(context)]).filter((finding) => !isSilenced(finding));
  const required = new Set(
    app.requirements
      .map(({ name }) => name)
      .filter(isConstant)
      .map(({ text }) => text),
  );
  return {
    findings: withoutRepeats(found, app).sort(byPlace),
    scripts: app.ownScripts.length,
    templates: templates.all.length,
    missingModules: [...required].filter((name) => !app.modules.declared.has(name)),
  };
}

/** One cause gives one finding, also when it is reached twice, or is copied into a file that joins the app's scripts. */
function withoutRepeats(findings: Finding[], app: App): Finding[] {
  const distinct = groupBy(findings, ({ rule, place }) => `${rule} ${place.offset} ${place.source.path}`);
  const registered = groupBy(
    app.registrations.filter(({ name }) => name),
    ({ script }) => script.source,
  );
  const namesIn = memoize((source: Source) => new Set(registered.get(source)?.map(({ name }) => name)));
  const joins = (bundle: Source, part: Source): boolean =>
    namesIn(bundle).size > namesIn(part).size && bundle.text.includes(part.text.trim());

  const alike = groupBy(
    [...distinct.values()].map(([first]) => first),
    ({ message, place }) => message + place.source.lineAt(place.offset).slice(0, 200),
  );
  return [...alike.values()].flatMap((group) => {
    const sources = [...new Set(group.map(({ place }) => place.source))];
    const bundles = sources.filter((source) => sources.some((other) => joins(source, other)));
    return group.filter(({ place }) => !bundles.includes(place.source));
  });
}

function byPlace({ place: a }: Finding, { place: b }: Finding): number {
  return a.source.path === b.source.path ? a.offset - b.offset : a.source.path < b.source.path ? -1 : 1;
}
