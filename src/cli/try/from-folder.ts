// Answers from the folder. Text is read whole, since it may need rewriting and must be labelled with its encoding.
import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { lookup } from 'mime-types';
import send from 'send';
import { declaredCharset, readText } from '../encoding.ts';
import { encodePath } from './addresses.ts';
import { type Folder, isPage } from './folder.ts';
import { FALLBACK_CHARSET } from './page.ts';
import { type Reply, type Visit, destinationOf, typed } from './reply.ts';
import { sourceAt } from './rewriter.ts';
import type { Parts } from './parts.ts';

export const isScript = (path: string): boolean => /\.[cm]?js$/i.test(path);

/** Undefined if the folder has nothing there. `sent` means that the response is already taken care of. */
export function fromFolder(folder: Folder, visit: Visit, parts: Parts): Reply | 'sent' | undefined {
  const { request, response, url, path } = visit;
  const file = folder.findFile(path);
  if (!file) {
    const index = folder.indexOf(path.replace(/\/?$/, '/'));
    if (!index) return undefined;
    if (path.endsWith('/')) return pageAt(folder, index, visit, parts).reply;
    return { status: 302, headers: { location: `${url.origin}${url.pathname}/${url.search}` } };
  }
  if (isPage(path)) return pageAt(folder, path, visit, parts).reply;

  const type = isScript(path) || destinationOf(request) === 'script' ? 'text/javascript' : lookup(path) || '';
  if (!/^text\/|\/json$/.test(type)) {
    const inside = encodeURIComponent(relative(folder.root, file));
    send(request, inside, { root: folder.root, dotfiles: 'ignore' }).pipe(response);
    return 'sent';
  }
  const bytes = readFileSync(file);
  const text = readText(bytes, { isHtml: false });
  if (type !== 'text/javascript') return { headers: typed(type, text.charset), body: bytes };
  const source = parts.rewriter.script(text, sourceAt(path, 'folder'), url.origin);
  return { headers: typed(type, text.charset), body: source === text.source ? bytes : text.toBytes(source) };
}

/** The app's own page, for a deep link in HTML5 mode. That mode needs a `<base>`. */
export function deepLinkFrom(folder: Folder, visit: Visit, parts: Parts): Reply | undefined {
  const { request, url, path } = visit;
  if (!request.headers.accept?.startsWith('text/html')) return undefined;
  const parents = [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index + 1));
  const nearest = parents.map((parent) => folder.indexOf(parent)).findLast(Boolean);
  if (!nearest) return undefined;
  const { reply, hasBase } = pageAt(folder, nearest, { ...visit, url: new URL(encodePath(nearest), url) }, parts);
  return hasBase ? reply : undefined;
}

function pageAt(folder: Folder, path: string, visit: Visit, parts: Parts): { reply: Reply; hasBase: boolean } {
  const bytes = readFileSync(folder.findFile(path) ?? '');
  const text = readText(bytes, { isHtml: true });
  const isTemplate = destinationOf(visit.request) === 'empty';
  const { body, hasBase } = parts.rewriter.page(text, visit.url, sourceAt(path, 'folder'), { isTemplate });
  parts.findings.hasServedPage = true;

  if (!text.charset) {
    const advice = `is not UTF-8, so it is served as ${FALLBACK_CHARSET}. If that is wrong, give it a <meta charset>.`;
    parts.terminal.once('note', `${path.slice(1)} ${advice}`);
  }
  // Scripts and styles inherit the page's encoding. ASCII does not tell it, so it is left to the page and the browser.
  const isOpen = text.charset === 'utf-8' && isAscii(bytes) && !declaredCharset(bytes, text.source);
  return {
    reply: { headers: typed('text/html', isOpen ? undefined : (text.charset ?? FALLBACK_CHARSET)), body },
    hasBase,
  };
}
