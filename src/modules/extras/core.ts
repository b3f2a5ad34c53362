import type { IDirective } from 'angular';
import type { DirectiveMarks } from '../../hooks.ts';

export type Definition = IDirective & DirectiveMarks;

export interface Browser {
  defer(task: () => void, delay: number, kind: string): unknown;
}
