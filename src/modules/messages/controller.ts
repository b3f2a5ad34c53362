import type { Animate, Message } from './types.ts';

interface Entry {
  /** Marks the message's place in the document, whether or not it shows. */
  anchor: Node;
  message: Message;
}

function byDocumentOrder({ anchor }: Entry, other: Entry): number {
  const position = anchor.compareDocumentPosition(other.anchor);
  if (position & anchor.DOCUMENT_POSITION_DISCONNECTED) return 0;
  return position & anchor.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function truthyKeys(collection: unknown): Set<string> {
  const keys = new Set<string>();
  angular.forEach(collection as object, (value: unknown, key) => {
    if (value) keys.add(key);
  });
  return keys;
}

/** Decides which of an `ng-messages` element's messages show. */
export class MessagesController {
  /** The registered messages, without the default one. */
  readonly messages: Record<number, Entry> = {};
  default: Message | undefined;

  readonly #scope: angular.IScope;
  readonly #element: JQLite;
  readonly #attrs: angular.IAttributes;
  readonly #animate: Animate;
  readonly #ids = new Map<Node, number>();
  #nextId = 0;
  #defaultAnchor: Node | undefined;
  #rendered: { collection: unknown } | undefined;
  #isStale = false;

  constructor(scope: angular.IScope, element: JQLite, attrs: angular.IAttributes, animate: Animate) {
    this.#scope = scope;
    this.#element = element;
    this.#attrs = attrs;
    this.#animate = animate;
    scope.$watchCollection(attrs.ngMessages || attrs.for, (collection) => this.render(collection));
  }

  register(anchor: Node, message: Message, isDefault = false): void {
    if (isDefault) {
      this.default = message;
      this.#defaultAnchor = anchor;
    } else {
      this.#ids.set(anchor, this.#nextId);
      this.messages[this.#nextId++] = { anchor, message };
    }
    this.reRender();
  }

  deregister(anchor: Node): void {
    // When ng-if swaps two defaults, the new one may have registered already.
    if (anchor === this.#defaultAnchor) this.default = this.#defaultAnchor = undefined;
    const id = this.#ids.get(anchor);
    if (id !== undefined) delete this.messages[id];
    this.#ids.delete(anchor);
    this.reRender();
  }

  /** Shows the messages for the collection's truthy keys. */
  render(collection: unknown): void {
    this.#rendered = { collection };
    this.#isStale = false;

    const messages = Object.values(this.messages)
      .sort(byDocumentOrder)
      .map((entry) => entry.message);
    const keys = truthyKeys(collection);
    const shown = this.#choose(messages, keys);
    // With no messages yet, as while an include loads, the default would only flash.
    const showsDefault = Boolean(this.default) && messages.length > 0 && keys.size > 0 && shown.size === 0;

    for (const message of shown) message.attach();
    for (const message of messages) if (!shown.has(message)) message.detach();
    if (showsDefault) this.default?.attach();
    else this.default?.detach();

    if (shown.size > 0 || showsDefault) this.#animate.setClass(this.#element, 'ng-active', 'ng-inactive');
    else this.#animate.setClass(this.#element, 'ng-inactive', 'ng-active');
  }

  /** Renders again later in the digest, once for any number of calls. */
  reRender(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    this.#scope.$evalAsync(() => {
      if (this.#isStale && this.#rendered) this.render(this.#rendered.collection);
    });
  }

  /** A message uses up the first key that it matches, which is how an earlier message overrides a later one. */
  #choose(messages: Message[], keys: Set<string>): Set<Message> {
    const multiple = this.#isOn(this.#attrs.ngMessagesMultiple) || this.#isOn(this.#attrs.multiple);
    const unused = [...keys];
    const chosen = new Set<Message>();
    for (const message of messages) {
      const index = unused.findIndex((key) => message.test(key));
      if (index < 0) continue;
      unused.splice(index, 1);
      chosen.add(message);
      if (!multiple) break;
    }
    return chosen;
  }

  #isOn(attribute: string | undefined): boolean {
    return attribute === '' || Boolean(this.#scope.$eval(attribute as string));
  }
}
