import type { HostApi, PageApi } from '../../src/host/api';
import { connectRpc, type Remote } from '../../src/model/rpc';
import { download, fromBase64 } from './browser-files';
import { openChannel } from './channel';

interface Listeners extends PageApi {
  /** The host has gone, and every call now fails. Only a browser outlives its host. */
  disconnected(): void;
  autosaveFailed(reason: string): void;
}

const listeners: Partial<Listeners> = {
  download: (name, base64) => download(name, fromBase64(base64)),
};

function lose(): void {
  const reason = 'Kingpost is no longer running behind this page.';
  void Promise.allSettled(host.$rejectPendingCalls(({ reject }) => reject(new Error(reason))));
  listeners.disconnected?.();
  delete listeners.disconnected;
}

export const host: Remote<HostApi> = connectRpc<HostApi>(openChannel(lose), listeners);

/** Each event has one listener: a later one replaces the earlier. */
export function onHost(added: Partial<Listeners>): void {
  Object.assign(listeners, added);
}

export function reportAutosaveFailure(reason: string): void {
  listeners.autosaveFailed?.(reason);
}
