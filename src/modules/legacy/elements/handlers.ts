type Handlers = Record<string, unknown[] | undefined>;

/** A node's event handlers by type, under jqLite and jQuery alike. */
export function handlersOf(node: Node | undefined): Handlers {
  const library = angular.element as unknown as { _data(node: Node): { events?: Handlers } | undefined };
  return (node && library._data(node)?.events) ?? {};
}
