import type { Injectable } from '../injector/types.ts';
import type { Dictionary } from '../util/types.ts';

export const validatorDirectives: Dictionary<Injectable> = {};
