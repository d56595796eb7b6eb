import { protocol, session } from 'electron';
import { pageAsset } from '../src/host/page-assets';

const SCHEME = 'kingpost';
export const PAGE_ADDRESS = `${SCHEME}://app/`;

const PERMITTED = new Set(['clipboard-read', 'clipboard-sanitized-write']);

export function isPageAddress(address: string | undefined): boolean {
  if (address === undefined || !URL.canParse(address)) return false;
  const { protocol: scheme, host } = new URL(address);
  return `${scheme}//${host}/` === PAGE_ADDRESS;
}

/** Must run before Electron is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(bundle: URL): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isPageAddress(url)) return new Response(null, { status: 404 });
    const { status, headers, body } = await pageAsset(bundle, new URL(url).pathname.slice(1));
    return new Response(body, { status, headers });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMITTED.has(permission)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => PERMITTED.has(permission));
}
