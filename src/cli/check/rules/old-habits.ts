// Recognizes the removed features that take more than a name to find.
import type { App } from '../app/app.ts';
import type { View } from '../app/views.ts';
import { injectableOf, serviceOf } from '../scripts/injectable.ts';
import { constructorOf, isCall, isClass, isFunction, isMember, isWritten, keyOf, nameOf } from '../scripts/syntax.ts';
import { parentOf, receiverOf, walk, type Member, type Node } from '../scripts/syntax.ts';

/** Whether a `.success` or `.error` is `$http`'s. A chain of them is one use, so only its first link counts. */
export function isRequestCallback(member: Member, { values }: App): boolean {
  const request = values.resolve(member.object);
  if (!isCall(request) || /^(?:success|error)$/.test(keyOf(request.callee) ?? '')) return false;
  const isShortcut = /^(?:get|post|put|patch|delete|head|jsonp)$/.test(keyOf(request.callee) ?? '');
  if (serviceOf(isShortcut ? receiverOf(request) : request.callee, values) === '$http') return true;

  // `Orders.list().success(fn)` is most likely a request that the app's own service returned.
  const call = parentOf(member);
  const isOnService =
    receiverOf(request) && !/^(?:\$|jQuery|Upload|\$upload)$/.test(nameOf(receiverOf(request)) ?? '$');
  return keyOf(member) === 'success' && isCall(call) && isFunction(call.arguments[0]) && Boolean(isOnService);
}

/** The first binding that each directive's controller reads while it is being constructed. */
export const earlyReads = (app: App): Member[] => app.views.flatMap((view) => firstEarlyRead(view, app) ?? []);

function firstEarlyRead({ directive, controller }: View, { values, registry }: App): Member | undefined {
  const isBound = directive && (directive.registration.method === 'component' || directive.fields('bindToController'));
  if (!isBound || !controller) return undefined;
  const [written] = 'text' in controller ? registry.controllersNamed(controller.text) : [controller];
  const type = written && injectableOf(written, values)?.target;
  const constructor = isClass(type) ? constructorOf(type) : type;
  if (!constructor) return undefined;

  const unset = new Set([...directive.bindings.values()].map(({ property }) => property));
  const isBinding = (node: Node): node is Member =>
    isMember(node) && unset.has(keyOf(node) ?? '') && values.resolve(node.object).type === 'ThisExpression';
  let first: Member | undefined;
  walk(constructor.body, (node) => {
    if (isBinding(node) && isWritten(node)) unset.delete(keyOf(node)!);
    else if (isBinding(node)) first ??= node;
    return !isFunction(node);
  });
  return first;
}
