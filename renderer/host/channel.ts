import type { Channel } from '../../src/model/rpc';

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    kingpostHost?: Channel;
  }
}

function socketChannel(onLost: () => void): Channel {
  const address = new URL('socket', location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  const waiting: string[] = [];
  socket.addEventListener('open', () => waiting.splice(0).forEach((message) => socket.send(message)));
  socket.addEventListener('close', onLost);
  return {
    post(message) {
      if (socket.readyState === WebSocket.CONNECTING) waiting.push(message);
      else if (socket.readyState === WebSocket.OPEN) socket.send(message);
      else onLost();
    },
    onMessage: (listener) => socket.addEventListener('message', ({ data }) => listener(data as string)),
  };
}

export function openChannel(onLost: () => void): Channel {
  return window.kingpostHost ?? socketChannel(onLost);
}
