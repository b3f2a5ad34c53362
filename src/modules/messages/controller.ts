// Decides which of an `ng-messages` element's messages show. They rank by their place in the document at each render,
// so the order in which they register does not matter.
import { linkInOrder, type Anchor, type Entry } from './entries.ts';
import type { Animate, Message } from './types.ts';

export interface MessagesController {
  /** The registered messages, without the default one. */
  messages: Record<string, Entry | undefined>;
  /** The first of them in the document. */
  head: Entry | undefined;
  default: Message | undefined;
  register(anchor: Anchor, message: Message, isDefault?: boolean): void;
  deregister(anchor: Anchor, isDefault?: boolean): void;
  /** Shows the messages for the collection's truthy keys. */
  render(collection: unknown): void;
  /** Renders again later in the digest, once for any number of calls. */
  reRender(): void;
  /** A new number each time, with which custom message directives tell their copies apart. */
  getAttachId(): number;
}

function truthyKeys(collection: unknown): string[] {
  const keys: string[] = [];
  angular.forEach(collection as object, (value: unknown, key) => {
    if (value) keys.push(key);
  });
  return keys;
}

/** A message uses up the first key that it matches, which is how an earlier message overrides a later one. */
function choose(messages: Message[], keys: string[], allowsMany: boolean): Message[] {
  const unused = keys.slice();
  const chosen: Message[] = [];
  for (const message of messages) {
    const index = unused.findIndex((key) => message.test(key));
    if (index < 0) continue;
    unused.splice(index, 1);
    chosen.push(message);
    if (!allowsMany) break;
  }
  return chosen;
}

/** A plain function, because decorators call it on a `this` of their own. */
export function messagesController(
  this: MessagesController,
  scope: angular.IScope,
  element: JQLite,
  attrs: angular.IAttributes,
  animate: Animate,
): void {
  let anchors: Anchor[] = [];
  let defaultAnchor: Anchor | undefined;
  let rendered: { collection: unknown } | undefined;
  let isStale = false;
  let [nextKey, nextAttachId] = [0, 0];

  const isOn = (attribute: string): boolean => attribute === '' || Boolean(scope.$eval(attribute));

  this.messages = {};
  this.getAttachId = () => nextAttachId++;
  Object.defineProperty(this, 'head', {
    get: () => linkInOrder(anchors, this.messages)[0],
    set: angular.noop,
    enumerable: true,
    configurable: true,
  });

  this.register = (anchor, message, isDefault) => {
    if (isDefault) {
      this.default = message;
      defaultAnchor = anchor;
    } else {
      anchors.push(anchor);
      this.messages[(anchor.$$ngMessageNode = String(nextKey++))] = { message };
    }
    this.reRender();
  };

  this.deregister = (anchor) => {
    // When ng-if swaps two defaults, the new one may have registered already.
    if (anchor === defaultAnchor) this.default = defaultAnchor = undefined;
    anchors = anchors.filter((other) => other !== anchor);
    delete this.messages[anchor.$$ngMessageNode!];
    delete anchor.$$ngMessageNode;
    this.reRender();
  };

  this.render = (collection) => {
    rendered = { collection };
    isStale = false;

    const messages = linkInOrder(anchors, this.messages).map((entry) => entry.message);
    const keys = truthyKeys(collection);
    const shown = choose(messages, keys, isOn(attrs.ngMessagesMultiple) || isOn(attrs.multiple));
    // With no messages yet, as while an include loads, the default would only flash.
    const showsDefault = Boolean(this.default) && messages.length > 0 && keys.length > 0 && shown.length === 0;

    for (const message of shown) message.attach();
    for (const message of messages) if (!shown.includes(message)) message.detach();
    if (showsDefault) this.default?.attach();
    else this.default?.detach();

    if (shown.length > 0 || showsDefault) animate.setClass(element, 'ng-active', 'ng-inactive');
    else animate.setClass(element, 'ng-inactive', 'ng-active');
  };

  this.reRender = () => {
    if (isStale) return;
    isStale = true;
    scope.$evalAsync(() => {
      if (isStale && rendered) this.render(rendered.collection);
    });
  };

  scope.$watchCollection(attrs.ngMessages || attrs.for, (collection) => this.render(collection));
}
