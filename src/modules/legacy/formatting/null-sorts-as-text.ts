import type { Feature } from '../setup.ts';
import { sortNullAs } from './null-order.ts';

export const nullSortsAsText: Feature = {
  advice: DEV && "orderBy sorts null as the word 'null'. Expect it last, or pass a comparator.",
  install: sortNullAs({ type: 'string', value: 'null' }),
};
