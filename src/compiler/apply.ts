// Applies a node's directives to it, one by one, and writes down what linking must do.
import { startTagOf } from '../dom/html.ts';
import { wrap } from '../dom/library.ts';
import { isTrustedMarkup } from '../dom/trusted-types.ts';
import type { Elements } from '../dom/types.ts';
import { toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { withoutByteOrderMark } from '../util/json.ts';
import { isFunction, isObject, isString } from '../util/kinds.ts';
import { collect, type Collected, type Exclusions } from './collect.ts';
import { bindingsOf } from './definition.ts';
import type { Environment } from './environment.ts';
import { markOf } from './link-marks.ts';
import { nodesInRange, replaceNodes } from './nodes.ts';
import { DirectivePlan, type NodePlan } from './plan.ts';
import { mergeAttributes, parseRoot } from './replace.ts';
import { fillWithTemplate, withAppSymbols } from './template.ts';
import { extractContent } from './transclusion.ts';
import type { Directive, Link, Links, TemplateLink, Use } from './types.ts';

/** Where a list of nodes stands, and what earlier compiling has settled about it. */
export interface CompileContext extends Exclusions {
  env: Environment;
  /** Compiles transcluded nodes. */
  compile(nodes: Elements<Node>, context: CompileContext): TemplateLink;
  transclude?: TemplateLink;
  roots?: Elements<Node>;
  /** What is off on the element itself, where `disabled` is what is off inside it. */
  disabledOnElement?: Exclusions['disabled'];
  /** The directive that has already transcluded this element. */
  transcluder?: Directive;
  /** Whether the nodes were transcluded from the root of a replacing template, and belong to its scope. */
  belongsToTemplate?: boolean;
}

const replaces = (definition: Directive): unknown =>
  definition.replace && (definition.template || definition.templateUrl);
const transcludesAlone = (definition: Directive): unknown => definition.transclude && !definition.$$tlb;

export class DirectiveApplier {
  readonly plan: DirectivePlan;
  /** The directive whose `templateUrl` the rest are waiting for. */
  waitingFor: Use | undefined;
  readonly #target: NodePlan;
  readonly #context: CompileContext;
  readonly #remaining: Use[];
  #element: Elements;
  #minimumPriority = -Infinity;
  #scopeOwner: Use | undefined;
  #transcluder: Directive | undefined;
  #replacer: Directive | undefined;

  constructor(target: NodePlan, { uses, attrs }: Collected, context: CompileContext) {
    this.#target = target;
    this.#context = context;
    this.#remaining = uses;
    this.#transcluder = context.transcluder;
    this.#element = attrs.$$element = wrap(target.node);
    this.plan = target.directives = new DirectivePlan(attrs);
  }

  get element(): Elements {
    return this.#element;
  }

  /** Goes on until no directive is left, or one has to wait for its template. */
  run(): void {
    for (let use; !this.waitingFor && (use = this.#remaining.shift());) {
      if (use.definition.priority! < this.#minimumPriority) break;
      this.#begin(use);
      if (!this.waitingFor) this.#finish(use);
    }
  }

  resume(template: string): void {
    const use = this.waitingFor!;
    this.waitingFor = undefined;
    this.#installTemplate(use, template);
    this.#finish(use);
    this.run();
  }

  #begin(use: Use): void {
    const { definition, range } = use;
    const { plan } = this;
    if (range) this.#element = nodesInRange(this.#target.node, range);
    if (definition.name) bindingsOf(definition);
    if (definition.scope) this.#claimScope(use);
    if (definition.controller) {
      this.#refuseSecond(
        `the controller '${definition.name}'`,
        plan.controllers.find((other) => other.definition.name === definition.name)?.definition,
        definition,
      );
      plan.controllers.push(use);
    }
    if (definition.transclude) this.#transclude(use);
    // A lazy component gets here only as the root of a replacing template, and is refused like any other.
    if (!definition.template && !definition.templateUrl && !definition.$$load) return;

    this.#refuseSecond('a template', plan.template?.definition, definition);
    plan.template = use;
    if (definition.template) this.#installTemplate(use, this.evaluate(definition, 'template'));
    if (definition.templateUrl) {
      this.#refuseSecond('a template', definition.template ? definition : undefined, definition);
      this.waitingFor = use;
    }
  }

  #finish(use: Use): void {
    const { definition } = use;
    const { plan } = this;
    if (definition.terminal) {
      plan.isTerminal = true;
      this.#minimumPriority = Math.max(this.#minimumPriority, definition.priority!);
    }
    try {
      const links: Links | void = definition.compile?.(
        this.#element,
        plan.attrs,
        plan.transclusion ?? this.#context.transclude,
      );
      const { pre, post } = (isFunction(links) ? { post: links } : (links ?? {})) as Record<
        string,
        Link<unknown> | undefined
      >;
      if (pre) plan.preLinks.push({ use, link: pre });
      const handler = post && markOf(post)?.handler;
      if (post) plan.postLinks.unshift({ use, link: post, handler });
      if (handler) plan.handlers.unshift(handler);
    } catch (error) {
      this.#context.env.onError(error, startTagOf(this.#element));
    }
  }

  evaluate(definition: Directive, option: 'template' | 'templateUrl'): string {
    const source = definition[option]!;
    return typeof source === 'function' ? source.call(definition, this.#element, this.plan.attrs) : source;
  }

  #claimScope(use: Use): void {
    const { plan } = this;
    const isolates = isObject(use.definition.scope);
    const rival =
      plan.isolate ??
      (isolates && this.#scopeOwner && !this.#context.env.hooks.nestsScopes?.() ? this.#scopeOwner : undefined);
    this.#refuseSecond('a scope', rival?.definition, use.definition);
    this.#scopeOwner ??= use;
    if (isolates) plan.isolate = use;
    // The child scope of an element that waits for its template was settled before the wait.
    else if (!plan.template?.definition.templateUrl) plan.hasChildScope = true;
  }

  #transclude({ definition, fromTemplate }: Use): void {
    const { plan } = this;
    // Content is compiled on first use, unless that would put off an error about rival transclusions.
    const isEager = [this.#replacer, ...this.#remaining.map((use) => use.definition)].some(
      (other) =>
        other &&
        (other === this.#replacer || transcludesAlone(definition)) &&
        (transcludesAlone(other) || replaces(other)),
    );
    if (!definition.$$tlb) {
      this.#refuseSecond('transclusion', this.#transcluder, definition);
      this.#transcluder = definition;
    }
    const { env, compile, transclude, disabled } = this.#context;
    const compileWith = (nodes: Node[], settled: Partial<CompileContext>): TemplateLink => {
      const make = (): TemplateLink => compile(wrap(nodes), { env, compile, transclude, disabled, ...settled });
      let link = isEager ? make() : undefined;
      return (scope, attach, options) => (link ??= make())(scope, attach, options);
    };

    if (definition.transclude !== 'element') {
      plan.transclusion = extractContent(this.#element[0], definition, (nodes) =>
        compileWith(nodes, { belongsToTemplate: fromTemplate }),
      );
      return;
    }
    const nodes = toArray(this.#element);
    this.#replaceElement(env.debug.comment(definition.name!, plan.attrs[definition.name!]));
    this.#minimumPriority = definition.priority!;
    plan.transcludesElement = true;
    plan.transclusion = compileWith(nodes, {
      maxPriority: definition.priority,
      disabled: this.#context.disabledOnElement,
      ignored: this.#replacer?.name,
      transcluder: this.#transcluder,
    });
  }

  #installTemplate({ definition }: Use, source: string): void {
    const { env, disabled } = this.#context;
    const isText = isString(source) || isTrustedMarkup(source);
    const template = withAppSymbols(isText ? withoutByteOrderMark(String(source)) : source, env.interpolate);
    if (!definition.replace) return fillWithTemplate(this.#element, template, definition);

    const root = parseRoot(template, definition);
    this.#replacer = definition;
    this.#replaceElement(root);
    const { uses, attrs } = collect(root, { disabled, inherited: Object.values(this.plan.attrs.$attr) }, env);
    this.#remaining.unshift(...uses.map((use) => ({ ...use, fromTemplate: Boolean(this.#scopeOwner) })));
    mergeAttributes(this.plan.attrs, attrs);
  }

  #replaceElement(replacement: Node): void {
    replaceNodes(toArray(this.#element), replacement, this.#context.roots);
    this.#element = this.plan.attrs.$$element = wrap(replacement);
    this.#target.node = replacement;
  }

  #refuseSecond(wish: string, first: Directive | undefined, second: Directive): void {
    if (!first) return;
    const label = ({ name, $$moduleName }: Directive): string =>
      `'${name}'${$$moduleName ? ` (module ${$$moduleName})` : ''}`;
    throw codedError(
      '$compile:multidir',
      `${label(first)} and ${label(second)} both ask for ${wish} on ${startTagOf(this.#element)}`,
      DEV && 'Move one of them to an element of its own. If they are the same, its script may be loaded twice.',
    );
  }
}
