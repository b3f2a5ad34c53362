// Fits a Content Security Policy to what the command changes in a page, and loosens nothing else.
import { createHash } from 'node:crypto';
import { STYLES } from '../../bootstrap/styles.ts';
import { type Mirror, OWN_PATH } from './addresses.ts';

export interface PolicyContext {
  origin: string;
  mirrors: Mirror[];
  /** Carried by the relay, and by each changed script that the policy had named by its hash. */
  nonce: string;
}

const SCRIPT_DIRECTIVES = ['default-src', 'script-src', 'script-src-elem'];
const STYLE_DIRECTIVES = ['default-src', 'style-src', 'style-src-elem'];
/** This server has no TLS to upgrade to. */
const DROPPED = ['upgrade-insecure-requests'];
const STYLES_HASH = `'sha256-${createHash('sha256').update(STYLES).digest('base64')}'`;

/** @param policies A header's value, in which commas part one policy from the next. */
export function fitPolicy(policies: string, context: PolicyContext): string {
  const fit = (policy: string): string =>
    policy
      .split(';')
      .map((directive) => directive.trim().split(/\s+/))
      .filter(([name]) => !DROPPED.includes(name.toLowerCase()))
      .map(([name, ...sources]) => [name, ...widen(name.toLowerCase(), sources, context)].join(' '))
      .join('; ');
  return policies.split(',').map(fit).join(', ');
}

/** The hashes by which a policy may name an inline script. */
export const hashesOf = (code: string): string[] =>
  ['sha256', 'sha384', 'sha512'].map((name) => `${name}-${createHash(name).update(code).digest('base64')}`);

function widen(name: string, sources: string[], { origin, mirrors, nonce }: PolicyContext): string[] {
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  const added: string[] = [];

  if (SCRIPT_DIRECTIVES.includes(name) || name === 'connect-src') added.push(origin + OWN_PATH);
  // A first nonce or hash would switch 'unsafe-inline' off, so one is added only beside another.
  if (SCRIPT_DIRECTIVES.includes(name) && has(/^'(?:nonce-|sha\d|strict-dynamic)/i)) added.push(`'nonce-${nonce}'`);
  if (STYLE_DIRECTIVES.includes(name) && has(/^'sha\d/i)) added.push(STYLES_HASH);

  if (/-src|^(?:form-action|base-uri|frame-ancestors)$/.test(name)) {
    for (const [host, path] of mirrors) {
      if (sources.some((source) => admits(source, host))) added.push(`${origin}${path}/`);
      if (sources.some((source) => admits(source, host) && /^ws/i.test(source))) added.push(`ws${origin.slice(4)}`);
    }
  }
  return added.length ? [...sources.filter((source) => source.toLowerCase() !== "'none'"), ...added] : sources;
}

/** Whether a source such as `https:`, `*.shop.example` or `https://shop.example/js/` takes in some of this host. */
function admits(source: string, host: string): boolean {
  if (/^(?:https|wss):$/i.test(source)) return true;
  const [named] = source
    .toLowerCase()
    .replace(/^[a-z]{2,5}:\/\//, '')
    .split('/');
  const [name, port] = named.split(':');
  const [ownName, ownPort] = host.split(':');
  const isNamed = name.startsWith('*.') ? ownName.endsWith(name.slice(1)) : name === ownName;
  return isNamed && (!ownPort || port === '*' || port === ownPort);
}
