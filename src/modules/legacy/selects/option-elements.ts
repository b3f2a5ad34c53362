import type { Choice } from './options-syntax.ts';

/** Brings the children of `parent` into the given order, and leaves alone those already in it. */
function arrange(parent: Element, children: Element[]): void {
  for (let index = children.length - 1; index >= 0; index--) {
    const next = children[index + 1] ?? null;
    if (children[index].parentNode !== parent || children[index].nextSibling !== next)
      parent.insertBefore(children[index], next);
  }
}

/** The option and group elements of one select. They are reused by position, so an open list stays open. */
export function createOptionElements(select: HTMLSelectElement): (choices: Choice[]) => HTMLOptionElement[] {
  const options: HTMLOptionElement[] = [];
  let groups = new Map<string, HTMLOptGroupElement>();

  return (choices) => {
    for (const spare of options.splice(choices.length)) spare.remove();
    const members = new Map<string, Element[]>([['', []]]);
    choices.forEach(({ id, label, group }, index) => {
      const option = (options[index] ??= document.createElement('option'));
      if (option.getAttribute('value') !== id) option.value = id;
      if (option.getAttribute('label') !== label) option.label = option.textContent = label;
      if (!members.has(group)) members.set(group, []);
      members.get(group)!.push(option);
    });

    const previous = groups;
    groups = new Map();
    members.forEach((children, label) => {
      if (!label) return;
      groups.set(label, previous.get(label) ?? Object.assign(document.createElement('optgroup'), { label }));
      arrange(groups.get(label)!, children);
    });
    // Options without a group come first.
    arrange(select, members.get('')!.concat([...groups.values()]));
    previous.forEach((group, label) => groups.has(label) || group.remove());
    return options;
  };
}
