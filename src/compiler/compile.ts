// `$compile`, and the link function that it returns.
import { asTemplate, parseMarkup } from '../dom/html.ts';
import { jqLite } from '../dom/jqlite.ts';
import { takesTrustedHtml } from '../dom/library-content.ts';
import { isWrapped, wrap } from '../dom/library.ts';
import { isSvg } from '../dom/tree.ts';
import { ELEMENT_NODE, type Elements } from '../dom/types.ts';
import { toArray } from '../util/collections.ts';
import { assertArgument, codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import type { CompileContext } from './apply.ts';
import { compileNodes } from './compile-nodes.ts';
import { controllerKey } from './controllers.ts';
import { disabledAround } from './disabled.ts';
import type { Environment } from './environment.ts';
import { linkRoots } from './link.ts';
import type { BoundTransclude, Compile, TemplateLink, Transclude } from './types.ts';

function holdsSvg(parent: unknown): boolean {
  const node = ((parent as Node | undefined)?.nodeType ? parent : (parent as Elements | undefined)?.[0]) as
    Element | undefined;
  return isSvg(node) && node!.localName !== 'foreignObject';
}

/** Content that was parsed as HTML, but turns out to be shown inside an SVG, has to be parsed again. */
function reparseAsSvg(nodes: Node[]): Node[] {
  const holder = document.createElement('div');
  holder.append(...nodes.map((node) => node.cloneNode(true)));
  return parseMarkup(asTemplate(holder.innerHTML), 'svg');
}

function compileTemplate(template: Elements<Node>, context: CompileContext): TemplateLink {
  const { env, belongsToTemplate } = context;
  env.hooks.prepareRoots?.(template);
  const plans = compileNodes(template, { ...context, roots: template });
  let isSpent = false;
  let isInSvg: boolean | undefined;
  env.debug.mark(template, 'ng-scope');

  const link: TemplateLink = (given, attach, options) => {
    if (isSpent) {
      throw codedError(
        '$compile:multilink',
        'This element is already linked',
        DEV && 'To link a template many times, pass a function that attaches each clone.',
      );
    }
    assertArgument(given, 'scope');
    const scope = belongsToTemplate ? given.$parent!.$new() : given;
    isInSvg ??=
      holdsSvg(options?.futureParentElement) &&
      toArray(template).some((node) => node.nodeType === ELEMENT_NODE && !isSvg(node));
    const nodes = (
      isInSvg ? wrap(reparseAsSvg(toArray(template))) : attach ? cloneAll(template) : template
    ) as Elements;

    const controllers = options?.transcludeControllers;
    if (controllers)
      for (const name of Object.keys(controllers)) nodes.data(controllerKey(name), controllers[name].instance);
    env.debug.attachScope(nodes, scope);
    attach?.(nodes, scope);
    const outer = options?.parentBoundTranscludeFn;
    if (plans)
      linkRoots(
        plans,
        nodes,
        scope,
        (outer as Transclude | undefined)?.$$boundTransclude ?? (outer as BoundTransclude),
        env,
      );
    isSpent = !attach;
    return nodes;
  };
  return link;
}

function cloneAll(template: Elements<Node>): Elements<Node> {
  return wrap(
    template.length === 1 ? template[0].cloneNode(true) : toArray(template).map((node) => node.cloneNode(true)),
  );
}

/** jQuery ignores what follows the last tag of a string, and refuses it in a TrustedHTML. */
const vouchedTemplate = (text: string): unknown =>
  wrap === jqLite ? parseMarkup(asTemplate(text)) : asTemplate(text.slice(0, text.lastIndexOf('>') + 1));

export function createCompile(env: Environment): Compile {
  const { debug } = env;

  function $compile(
    source: unknown,
    transclude?: TemplateLink | null,
    maxPriority?: number,
    ignored?: string,
  ): TemplateLink {
    const isMarkup = isString(source) && takesTrustedHtml() && source.trim()[0] === '<';
    const template = isWrapped(source) ? source : wrap(isMarkup ? vouchedTemplate(source.trim()) : source);
    const disabled = disabledAround(template[0]);
    return compileTemplate(template, {
      env,
      compile: compileTemplate,
      transclude: transclude ?? undefined,
      maxPriority,
      ignored,
      disabled,
    });
  }

  const compile = Object.assign($compile, {
    $$createComment: (name: string, text?: unknown) => debug.comment(name, text),
    $$addBindingClass: (element: Elements) => debug.mark(element, 'ng-binding'),
    $$addBindingInfo: (element: Elements, expressions: string | string[]) =>
      debug.attachBindings(element[0], expressions),
    $$addScopeClass: (element: Elements, isolate?: boolean) =>
      debug.mark(element, isolate ? 'ng-isolate-scope' : 'ng-scope'),
    $$addScopeInfo: debug.addScopeInfo,
    $$Attributes: env.Attributes,
    $$findDirectives: (name: string) => env.registry.find(name),
  });
  debug.hooks = compile;
  return compile;
}
