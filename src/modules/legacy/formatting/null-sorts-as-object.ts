import type { Feature } from '../setup.ts';
import { sortNullAs } from './null-order.ts';

export const nullSortsAsObject: Feature = {
  advice: DEV && 'orderBy puts null before texts and dates. Expect it last, or pass a comparator.',
  install: sortNullAs({ type: 'object', value: -Infinity }),
};
