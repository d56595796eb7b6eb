import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside } from './files/is-inside';

interface Asset {
  status: 200 | 404;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** The answer to a request for a file of the built page. `address` is as in a URL, from the page's root. */
export async function pageAsset(bundle: URL, address: string): Promise<Asset> {
  const root = fileURLToPath(new URL('renderer', bundle));
  try {
    const path = join(root, decodeURIComponent(address) || 'index.html');
    if (!isInside(root, path)) throw new Error('outside the page');
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    return {
      status: 200,
      headers: { ...HEADERS, 'Content-Type': type },
      body: new Uint8Array(await readFile(path)),
    };
  } catch {
    return { status: 404, headers: { ...HEADERS, 'Content-Type': 'text/plain' }, body: 'Not found.' };
  }
}
