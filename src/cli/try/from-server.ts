// Answers with what one of the user's servers sent. Pages and scripts are rewritten; all else streams through.
import type { IncomingHttpHeaders } from 'node:http';
import { readText } from '../encoding.ts';
import { readBody } from './compression.ts';
import { isScript } from './from-folder.ts';
import type { Answer } from './proxy.ts';
import { type Reply, type Visit, destinationOf } from './reply.ts';
import { sourceAt } from './rewriter.ts';
import type { Parts } from './parts.ts';

/** True of the bytes that the server sent only. */
const OF_THE_BYTES = ['content-length', 'content-encoding', 'etag', 'last-modified', 'expires', 'content-digest'];
const POLICIES = ['content-security-policy', 'content-security-policy-report-only'];
const WITHOUT_WHOLE_BODY = [204, 205, 206, 304];

export async function fromServer(answer: Answer, visit: Visit, { rewriter, findings }: Parts): Promise<Reply> {
  const kind = kindOf(answer, visit);
  if (!kind) return answer;

  const { url, path } = visit;
  const bytes = await readBody(answer);
  const text = readText(bytes, { isHtml: kind === 'page' });
  const headers = Object.fromEntries(Object.entries(answer.headers).filter(([name]) => !OF_THE_BYTES.includes(name)));
  if (kind === 'script') {
    const source = rewriter.script(text, sourceAt(path, 'server'), url.origin);
    return { status: answer.status, headers, body: source === text.source ? bytes : text.toBytes(source) };
  }

  findings.hasServedPage = true;
  const policy = POLICIES.map((name) => headers[name]).join();
  for (const name of POLICIES) if (headers[name]) headers[name] = rewriter.policy(String(headers[name]), url.origin);
  const from = { ...sourceAt(path, 'server'), address: path.slice(1) || 'the front page' };
  const { body } = rewriter.page({ ...text, charset: charsetIn(headers) ?? text.charset }, url, from, { policy });
  return { status: answer.status, headers, body };
}

function kindOf({ status, headers }: Answer, { request, path }: Visit): 'page' | 'script' | undefined {
  const isDownload = /^attachment/i.test(headers['content-disposition'] ?? '');
  if (request.method === 'HEAD' || WITHOUT_WHOLE_BODY.includes(status)) return undefined;
  const type = headers['content-type'] ?? '';
  const destination = destinationOf(request);

  // What the app fetches is its data, even if it is labelled as HTML, as PHP labels everything at first.
  const isOpened = /^(?:document|i?frame)$/.test(destination ?? 'document');
  if (isOpened && !isDownload && /^(?:text\/html|application\/xhtml)/i.test(type)) return 'page';
  // Loaders fetch scripts too, and bundling servers give theirs no extension.
  const isCode = destination === 'script' || (isScript(path) && !isDownload);
  return status === 200 && isCode ? 'script' : undefined;
}

function charsetIn(headers: IncomingHttpHeaders): string | undefined {
  const label = /charset="?([\w-]{1,40})/i.exec(headers['content-type'] ?? '')?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    // Browsers ignore a name that they do not know.
    return undefined;
  }
}
