/** The one IPC channel. It carries the JSON messages of the host API in both directions. */
export const HOST_CHANNEL = 'kingpost:host';
