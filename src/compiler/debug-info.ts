import { addClass } from '../dom/classes.ts';
import { readData, writeData } from '../dom/library-data.ts';
import { wrap } from '../dom/library.ts';
import { COMMENT_NODE } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { toArray } from '../util/collections.ts';

/** The classes, data and comments that developer tools and Protractor look for. All of it is optional. */
export class DebugInfo {
  readonly enabled: boolean;

  readonly addScopeInfo = (
    nodes: ArrayLike<Node>,
    scope: Scope,
    isIsolate?: boolean,
    hasNoTemplate?: boolean,
  ): void => {
    const key = isIsolate ? (hasNoTemplate ? '$isolateScopeNoTemplate' : '$isolateScope') : '$scope';
    if (this.enabled)
      for (let index = 0; index < nodes.length; index++)
        if (nodes[index].nodeType !== COMMENT_NODE) writeData(nodes[index], key, scope);
  };

  /** `$compile`, once it exists. Ionic replaces this method there, to keep `element.scope()` without debug info. */
  hooks = { $$addScopeInfo: this.addScopeInfo };

  constructor(enabled: boolean) {
    this.enabled = enabled;
  }

  mark(nodes: ArrayLike<Node>, className: 'ng-scope' | 'ng-isolate-scope' | 'ng-binding'): void {
    if (this.enabled) for (const node of toArray(nodes)) addClass(node as Element, className);
  }

  attachScope(nodes: ArrayLike<Node>, scope: Scope, isIsolate = false, hasNoTemplate = false): void {
    const { hooks } = this;
    const given = hooks.$$addScopeInfo === this.addScopeInfo ? nodes : wrap(nodes);
    hooks.$$addScopeInfo(given, scope, isIsolate, hasNoTemplate);
  }

  attachBindings(node: Node, expressions: string | string[]): void {
    if (this.enabled) writeData(node, '$binding', ((readData(node, '$binding') ?? []) as string[]).concat(expressions));
  }

  comment(name: string, text?: unknown): Comment {
    return document.createComment(this.enabled ? ` ${name || ''}: ${text ? `${text} ` : ''}` : '');
  }
}
