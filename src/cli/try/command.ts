// `gradian try`: looks the app over, serves it until it is stopped, and gives a verdict.
import { once } from 'node:events';
import { type Server, createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { Problem } from '../problem.ts';
import { Terminal } from '../terminal.ts';
import { Findings } from './findings.ts';
import { Folder } from './folder.ts';
import { readOurScript } from './gradian-files.ts';
import { HELP, type Options, readOptions } from './options.ts';
import { Upstream } from './proxy.ts';
import { Rewriter, type Sources } from './rewriter.ts';
import { Scripts } from './scripts.ts';
import type { Parts } from './parts.ts';
import { Site } from './site.ts';
import { surveyFolder, surveySite } from './survey.ts';
import { printVerdict } from './verdict.ts';

const HOST = '127.0.0.1';

/** Resolves to the exit code. */
export async function runTry(args: string[]): Promise<number> {
  const options = readOptions(args);
  if (options === 'help') console.log(HELP);
  else await serve(assemble(options), options.port);
  return 0;
}

function assemble({ app, proxy, assets, legacy, inspect }: Options): Parts {
  // An unbuilt checkout is reported now, not at the first request.
  readOurScript('angular');
  const hosts = assets.map((address) => new Upstream(address, 'assets'));
  const sources: Sources =
    typeof app === 'string'
      ? { folder: new Folder(app), server: proxy && new Upstream(proxy, 'back end'), assets: hosts }
      : { server: new Upstream(app, 'site'), assets: hosts };
  const terminal = new Terminal();
  const findings = new Findings(terminal);
  return {
    ...sources,
    terminal,
    findings,
    rewriter: new Rewriter(sources, new Scripts(findings, terminal, { legacy, inspect })),
  };
}

async function serve(parts: Parts, port: number): Promise<void> {
  const site = new Site(parts);
  const sockets = new Set<Socket>();
  const server = createServer((request, response) => void site.answer(request, response))
    .on('upgrade', (request, socket: Socket, head) => void site.upgrade(request, socket, head))
    .on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  try {
    const origin = `http://${HOST}:${await listen(server, port)}`;
    const path = await survey(parts, origin);
    const stopped = stopSignal();
    console.log(`\nOpen ${origin}${path} to run the app on Gradian. Its errors appear here; Ctrl+C stops.\n`);
    await stopped;
  } finally {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
  printVerdict(parts.findings, parts.terminal, parts.folder?.root);
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new Problem(`Port ${port} ${reason}. Choose another with --port, or let --port 0 pick a free one.`);
  }
}

async function survey(parts: Parts, origin: string): Promise<string> {
  const { folder, server, terminal } = parts;
  if (server && [origin, origin.replace(HOST, 'localhost')].includes(server.address.origin)) {
    const given = folder ? '--proxy' : 'The address';
    throw new Problem(`${given} names this command's own port, ${server.address.port}. Choose another with --port.`);
  }
  const path = folder ? surveyFolder(folder, parts, origin) : await surveySite(server!);
  if (!server) return path;

  const { origin: target, pathname } = server.address;
  if (folder) terminal.print('proxy', `Whatever the folder lacks goes to ${target}${pathname}`);
  else terminal.print('proxy', `Every request goes to ${target}, so what you save there is saved for real.`);
  return path;
}

/** The listeners stay, since under `npm start` one Ctrl+C arrives twice. */
const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
