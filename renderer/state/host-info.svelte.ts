import type { Startup } from '../../src/host/api';

/** What is known of the host behind the page. */
class HostInfo {
  startup = $state.raw<Startup>();
  connected = $state(true);
}

export const hostInfo = new HostInfo();
