import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { bundleNode } from '../../build/bundle-node';

export const PAGE_TEXT = '<!doctype html><title>The page</title>';

/** Builds the Node bundles afresh for this file's tests, away from the checkout, with a token page beside them. */
export function freshBundle(): { folder: string; url: URL } {
  const folder = mkdtempSync(join(tmpdir(), 'kingpost-bundle-'));
  beforeAll(async () => {
    await bundleNode(folder);
    mkdirSync(join(folder, 'renderer'));
    writeFileSync(join(folder, 'renderer/index.html'), PAGE_TEXT);
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return { folder, url: pathToFileURL(`${folder}/`) };
}
