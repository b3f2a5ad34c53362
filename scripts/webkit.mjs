import { existsSync } from 'node:fs';
import { onPath } from './on-path.mjs';

const find = (name) => onPath([name]).find((path) => existsSync(path));

export const findWebKitDriver = () => find('WebKitWebDriver');

/** WebKitGTK has no headless mode, so it draws on a virtual screen. */
export const findXvfb = () => find('Xvfb');
