import { styleOf, toArray } from '../nodes.ts';

type Declaration = [name: string, value: string, priority: string];

/** Whether one property is the other, or a longhand of it. */
const covers = (name: string, other: string): boolean => other === name || other.startsWith(`${name}-`);
const related = (name: string, other: string): boolean => covers(name, other) || covers(other, name);

/** Notes the element's inline values for some properties, and returns a function that puts them back. */
export function rememberStyles(node: Element, properties: string[]): () => void {
  const style = styleOf(node);
  const names = properties.map((name) =>
    name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
  );
  const saved = declarations(style, names);
  return () => {
    for (const name of names) style.removeProperty(name);
    for (const declaration of saved) style.setProperty(...declaration);
  };
}

function declarations(style: CSSStyleDeclaration, names: string[]): Declaration[] {
  if (!style.length) return [];
  const longhands = toArray(style).filter((longhand) => names.some((name) => covers(name, longhand)));
  // A shorthand that holds var() can only be read whole.
  return [...names, ...longhands]
    .map((name): Declaration => [name, style.getPropertyValue(name), style.getPropertyPriority(name)])
    .filter(([, value]) => value);
}

/** The element's own inline timing, and what each animation now on it has laid over that. */
interface Stack {
  own: Declaration[];
  layers: Set<Map<string, string>>;
}

const stacks = new WeakMap<Element, Stack>();

/** One animation's inline `transition` and `animation` properties. Overlapping animations may end in any order. */
export class TimingStyles {
  private readonly layer = new Map<string, string>();

  constructor(private readonly node: Element) {}

  /** Whether the app itself gave the element an inline transition. */
  get hasOwnTransition(): boolean {
    const own = stacks.get(this.node)?.own ?? declarations(styleOf(this.node), ['transition']);
    return own.some(([name]) => name === 'transition' || name === 'transition-property');
  }

  set(name: string, value: string): void {
    const style = styleOf(this.node);
    let stack = stacks.get(this.node);
    if (!stack || !style.length) {
      // If the app has wiped the style attribute, what other animations wrote must not come back.
      stack?.layers.forEach((layer) => layer.clear());
      stack = { own: declarations(style, ['transition', 'animation']), layers: new Set() };
      stacks.set(this.node, stack);
    }
    stack.layers.add(this.layer);
    this.layer.set(name, value);
    style.setProperty(name, value);
  }

  unset(name: string): void {
    if (!this.layer.delete(name)) return;
    const style = styleOf(this.node);
    const { own, layers } = stacks.get(this.node)!;
    style.removeProperty(name);
    for (const declaration of own) if (related(name, declaration[0])) style.setProperty(...declaration);

    if (!this.layer.size) layers.delete(this.layer);
    if (!layers.size) stacks.delete(this.node);
    layers.forEach((layer) => layer.forEach((value, other) => style.setProperty(other, value)));
  }

  clear(): void {
    const newestFirst: string[] = [];
    this.layer.forEach((_, name) => newestFirst.unshift(name));
    for (const name of newestFirst) this.unset(name);
  }
}
