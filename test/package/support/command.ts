import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { startCommand } from '../../cli/try/support.ts';
import { tool, writeTree } from './shell.ts';

export { stock } from '../../cli/try/support.ts';

const { scratch, fresh } = inject('installed');
export const gradian = tool(fresh, 'gradian');

export const makeApp = (files) => writeTree(join(mkdtempSync(join(scratch, 'try-')), 'app'), files);

/** Stands for an older release's file, and fails the page if it is ever run. */
export const oldFile = (version) => `/**\n * @license AngularJS v${version}\n */\nthrow new Error('Not swapped');`;

/** Runs the installed `gradian try` until the test ends. */
export const startTry = (folder, ...options) => startCommand(gradian, folder, ...options);
