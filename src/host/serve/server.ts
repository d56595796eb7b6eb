import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { SIZE_LIMITS } from '../../model/size-limits';
import { UserData } from '../files/user-data';
import { pageAsset } from '../page-assets';
import { Session } from '../session';
import { browserPlatform } from './browser-platform';

interface ServerSetup {
  /** 0 for any free one. */
  port: number;
  /** The folder that the page may look through. */
  folder: string;
  /** Opened in each page that connects. */
  file?: string;
  dataFolder: string;
  bundle: URL;
}

interface RunningServer {
  /** Holds the token: whoever has it can use the page. */
  address: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const REFUSAL = 'Use the whole address that "kingpost serve" printed.';

/**
 * What a request asks for under the token, or undefined where it is refused. The Host check stops a site that
 * points its own name at this computer, and the Origin check stops the scripts of any other page.
 */
function admit(
  { headers: { host, origin }, socket, url = '' }: IncomingMessage,
  token: string,
): string | undefined {
  if (host !== `${LOOPBACK}:${socket.localPort}` && host !== `localhost:${socket.localPort}`)
    return undefined;
  if (origin !== undefined && origin !== `http://${host}`) return undefined;
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined;
  return url.slice(prefix.length).split('?')[0];
}

export async function startServer({
  port,
  folder,
  file,
  dataFolder,
  bundle,
}: ServerSetup): Promise<RunningServer> {
  // In the path and not in a cookie, which a browser would also send to every other port of this computer.
  const token = randomBytes(24).toString('hex');
  const root = await realpath(folder);
  const userData = new UserData(dataFolder);
  const sessions = new Set<Session>();
  // An upload grows by a third in base 64.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 1.5 * SIZE_LIMITS.fileBytes });

  function welcome(socket: WebSocket): void {
    const session: Session = new Session({
      channel: {
        post: (message) => socket.send(message),
        onMessage: (listener) => socket.on('message', (data) => listener(String(data))),
      },
      userData,
      bundle,
      platform: browserPlatform(root, () => session.page),
      onStart: () => file !== undefined && session.requestOpen(file),
    });
    sessions.add(session);
    socket.on('error', () => socket.terminate());
    socket.on('close', () => void session.close('keep').then(() => sessions.delete(session)));
  }

  const server = createServer(async (request, response) => {
    const wanted = admit(request, token);
    if (wanted === undefined) return response.writeHead(403, { 'Content-Type': 'text/plain' }).end(REFUSAL);
    if (request.method !== 'GET') return response.writeHead(405, { Allow: 'GET' }).end();
    const { status, headers, body } = await pageAsset(bundle, wanted);
    return response.writeHead(status, headers).end(body);
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request, token) === 'socket' && request.headers.origin !== undefined) {
      sockets.handleUpgrade(request, socket, head, welcome);
    } else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });
  await once(server.listen(port, LOOPBACK), 'listening');

  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await Promise.all([...sessions].map((session) => session.close('keep')));
    },
  };
}
