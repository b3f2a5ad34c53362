// Whatever an injector makes, it makes from a recipe. An app has two resolvers: one for providers, and one for services.
import { hasOwn } from '../util/collections.ts';
import { codedError, describe } from '../util/errors.ts';
import { isArray, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { isClass, requiredCount, type Annotated } from './annotate.ts';
import type { Injectable } from './types.ts';

/** A function to call or construct with the services that it names. */
export interface Recipe {
  target: Injectable;
  constructs?: boolean;
  self?: unknown;
  /** Values that take the place of services. */
  locals?: object | null;
  /** What an error calls the target. */
  label?: string;
}

export interface Side {
  /** Makes the value of a name that has none yet, or throws. */
  make(name: string): unknown;
  knows(name: string): boolean;
  annotate(target: Injectable, label?: string): string[];
}

const BUILDING = {};

export class Resolver {
  readonly values = new Map<string, unknown>();
  private readonly side: Side;
  /** Who is waiting for whom, the first asker first. Both resolvers share it. */
  private readonly trail: string[];

  constructor(side: Side, trail: string[]) {
    this.side = side;
    this.trail = trail;
  }

  has(name: string): boolean {
    return this.values.has(name) || this.side.knows(name);
  }

  get(name: string, asker?: string): unknown {
    const { values, trail } = this;
    const known = values.get(name);
    if (known === BUILDING) {
      throw codedError(
        '$injector:cdep',
        `A service needs itself: ${trailText([...trail, name])}`,
        DEV && 'Move what they share into a new service, or let one fetch the next with $injector.get when it is used.',
      );
    }
    if (known !== undefined || values.has(name)) return known;

    const depth = trail.length;
    // A service that asks is on the trail already. A controller is not.
    if (isString(asker) && asker !== trail[depth - 1]) trail.push(asker);
    trail.push(name);
    values.set(name, BUILDING);
    try {
      const value = this.side.make(name);
      values.set(name, value);
      return value;
    } finally {
      trail.length = depth;
      if (values.get(name) === BUILDING) values.delete(name);
    }
  }

  argumentsFor({ target, locals, label }: Recipe): unknown[] {
    const names = this.side.annotate(target, label);
    const args: unknown[] = [];
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (!isString(name)) {
        throw codedError(
          '$injector:itkn',
          `Not the name of a service: ${describe(name)}`,
          DEV && 'An annotation has only strings, and then the function.',
        );
      }
      if (locals && hasOwn(locals, name)) args.push((locals as Dictionary)[name]);
      else args.push(this.has(name) || index < requiredCount(names) ? this.get(name, label) : undefined);
    }
    return args;
  }

  follow(recipe: Recipe): unknown {
    const { target } = recipe;
    const args = this.argumentsFor(recipe);
    const body = (isArray(target) ? target[target.length - 1] : target) as Annotated;
    return recipe.constructs || isClass(body) ? Reflect.construct(body, args) : body.apply(recipe.self, args);
  }
}

export const trailText = (trail: string[]): string => trail.slice().reverse().join(' <- ');
