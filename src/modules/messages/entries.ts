import type { Message } from './types.ts';

export interface Entry {
  message: Message;
  /** The entry that follows in the document, as of the last render or reading of `head`. */
  next?: Entry;
}

/** Marks a message's place in the document, whether or not it shows. It carries the key of its entry. */
export type Anchor = Node & { $$ngMessageNode?: string };

function byDocumentOrder(anchor: Anchor, other: Anchor): number {
  const position = anchor.compareDocumentPosition(other);
  if (position & anchor.DOCUMENT_POSITION_DISCONNECTED) return 0;
  return position & anchor.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Sorts the anchors, and returns their entries in that order, each linked to the next. */
export function linkInOrder(anchors: Anchor[], entries: Record<string, Entry | undefined>): Entry[] {
  const ordered = anchors.sort(byDocumentOrder).flatMap((anchor) => entries[anchor.$$ngMessageNode!] ?? []);
  ordered.forEach((entry, index) => (entry.next = ordered[index + 1]));
  return ordered;
}
