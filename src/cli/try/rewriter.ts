// Turns a page or a script into what the browser gets. The folder and the servers share it.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Text, readText } from '../encoding.ts';
import { ASSETS_PATH, CDN_PATH, type Mirror, decodePath } from './addresses.ts';
import type { Source } from './findings.ts';
import type { Folder } from './folder.ts';
import { type Page, type PageContext, preparePage } from './page.ts';
import { fitPolicy } from './policy.ts';
import type { Upstream } from './proxy.ts';
import type { Scripts } from './scripts.ts';
import { localizeText } from './translation.ts';

export interface Sources {
  folder?: Folder;
  /** The back end, or without a folder, the site. */
  server?: Upstream;
  assets: Upstream[];
}

export function sourceAt(path: string, place: Source['place']): Source {
  const prefix = [CDN_PATH, ASSETS_PATH].find((each) => path.startsWith(each)) ?? '/';
  return { address: path.slice(prefix.length), place };
}

export class Rewriter {
  readonly #sources: Sources;
  readonly #scripts: Scripts;
  /** The same for every page, since a template's scripts run under the policy of the page that fetched it. */
  readonly #nonce = randomBytes(16).toString('hex');

  constructor(sources: Sources, scripts: Scripts) {
    this.#sources = sources;
    this.#scripts = scripts;
  }

  /** A script's new source. */
  script(text: Pick<Text, 'source' | 'charset'>, from: Source, origin: string): string {
    const { server } = this.#sources;
    const source = server?.role === 'site' ? localizeText(text.source, [server.mirror], origin) : text.source;
    return this.#scripts.rewrite({ ...text, source }, from, origin);
  }

  /** Gradian's script for a path that names one of AngularJS's, which is on a CDN or nowhere to be found. */
  standIn(path: string): string | undefined {
    return this.#scripts.standIn(sourceAt(path, path.startsWith(CDN_PATH) ? 'cdn' : 'missing'));
  }

  page(
    text: Text,
    url: URL,
    from: Source,
    { isTemplate, policy }: Pick<PageContext, 'isTemplate' | 'policy'> = {},
  ): Page {
    const { origin } = url;
    return preparePage(text, {
      url,
      origin,
      isTemplate,
      policy,
      mirrors: this.#mirrorsFor(from.place),
      nonce: this.#nonce,
      mayChange: (script) => this.#mayChange(script),
      rewrite: (source) => this.script({ source, charset: text.charset }, { ...from, isInline: true }, origin),
    });
  }

  policy(policy: string, origin: string): string {
    return fitPolicy(policy, { origin, mirrors: this.#mirrorsFor('server'), nonce: this.#nonce });
  }

  /** A page in the folder that names the back end means it, and has its own arrangements with it. */
  #mirrorsFor(place: Source['place']): Mirror[] {
    const { server, assets } = this.#sources;
    return (server && place === 'server' ? [server, ...assets] : assets).map(({ mirror }) => mirror);
  }

  /** What a server will send is not known until the browser asks for it. */
  #mayChange({ pathname, origin }: URL): boolean {
    const { folder, server } = this.#sources;
    const path = decodePath(pathname) ?? pathname;
    const file = folder?.findFile(path);
    if (file) {
      const text = readText(readFileSync(file), { isHtml: false });
      return this.script(text, sourceAt(path, 'folder'), origin) !== text.source;
    }
    if (path.startsWith(ASSETS_PATH) || (server && !path.startsWith(CDN_PATH))) return true;
    return this.standIn(path) !== undefined;
  }
}
