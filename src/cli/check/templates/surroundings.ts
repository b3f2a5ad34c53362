// Which controllers are around an element: in its own template, and wherever that template is shown.
import type { App } from '../app/app.ts';
import { parseController, type View } from '../app/views.ts';
import { groupBy } from '../collections.ts';
import type { Members } from '../scripts/members.ts';
import type { Expression } from './expressions.ts';
import { attributeOf, type Element } from './markup.ts';
import { directivesOn } from './slots.ts';
import type { Template } from './templates.ts';

export interface Controller {
  /** For messages. */
  label: string;
  alias: string | undefined;
  /** One for each function that it may be. Undefined stands for one that cannot be found. */
  members: (Members | undefined)[];
  given: View['given'];
}

/** A way outwards from an element, with the nearest controller first. */
export type Chain = Controller[];

/** A template that many others include would otherwise multiply their chains. */
const MAX_CHAINS = 200;

/** These run before `ng-controller` on the same element. */
const OUTSIDE = /^ng(?:If|Repeat)(?:Start)?$/;

export class Surroundings {
  readonly #app: App;
  readonly #views: Map<View['directive'], View[]>;
  readonly #ofElements = new Map<Element, Chain[]>();
  readonly #ofTemplates = new Map<Template, Chain[]>();

  constructor(app: App) {
    this.#app = app;
    this.#views = groupBy(app.views, ({ directive }) => directive);
  }

  /** At least one. An empty chain leads to nothing that is known. */
  around({ element, template, slot }: Expression): Chain[] {
    const chains = this.#at(OUTSIDE.test(slot.attribute?.name ?? '') ? element.parent : element, template);
    return chains.length ? chains : [[]];
  }

  #at(start: Element | undefined, template: Template): Chain[] {
    const pending: Element[] = [];
    let element = start;
    for (; element && !this.#ofElements.has(element); element = element.parent) pending.push(element);
    let chains = element ? this.#ofElements.get(element)! : this.#outside(template);
    for (const each of pending.reverse()) {
      const own = this.#on(each);
      if (own.length) chains = chains.map((chain) => [...own, ...chain]);
      // There are none only while a circle of includes is being followed.
      if (chains.length) this.#ofElements.set(each, chains);
    }
    return chains;
  }

  #outside(template: Template): Chain[] {
    if (!this.#ofTemplates.has(template)) {
      // A template that includes itself adds no way out.
      this.#ofTemplates.set(template, []);
      const chains = template.hosts.flatMap((host) =>
        'element' in host ? this.#at(host.element, host.template) : [this.#ofView(host)],
      );
      this.#ofTemplates.set(template, template.hosts.length && chains.length <= MAX_CHAINS ? chains : [[]]);
    }
    return this.#ofTemplates.get(template)!;
  }

  #on(element: Element): Controller[] {
    // Such a directive puts its controller on the scope of what is around or inside it.
    const shared = directivesOn(element, this.#app)
      .filter(({ isIsolate, fields }) => !isIsolate && fields('controller'))
      .flatMap((directive) => this.#views.get(directive) ?? [])
      .flatMap((view) => this.#ofView(view).map((controller) => ({ ...controller, given: undefined })));
    const written = attributeOf(element, 'ngController')?.value;
    if (!written) return shared;
    const { name, alias } = parseController(written);
    return [...shared, { label: name.text, alias, members: this.#membersNamed(name.text), given: [] }];
  }

  #ofView({ controller, alias, given, directive }: View): Chain {
    if (!controller) {
      // A component has a controller even if it names none.
      const isComponent = directive?.registration.method === 'component';
      return directive ? [{ label: directive.name, alias: isComponent ? alias : undefined, members: [], given }] : [];
    }
    if ('text' in controller)
      return [{ label: controller.text, alias, members: this.#membersNamed(controller.text), given }];
    const label = controller.type === 'Identifier' ? controller.name : (directive?.name ?? '');
    return [{ label, alias, members: [this.#app.membersOf(controller)], given }];
  }

  #membersNamed(name: string): (Members | undefined)[] {
    const functions = this.#app.registry.controllersNamed(name);
    return functions.length ? functions.map(this.#app.membersOf) : [undefined];
  }
}
