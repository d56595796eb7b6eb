/** In an installed application, the plain folder that stands beside the archive. See `asarUnpack` in electron-builder.yml. */
export function unpacked(bundle: URL): URL {
  return new URL(bundle.href.replace(/\/app\.asar\/dist\/$/, '/app.asar.unpacked/dist/'));
}
