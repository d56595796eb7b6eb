import { contextBridge, ipcRenderer } from 'electron';
import type { Channel } from '../src/model/rpc';
import { HOST_CHANNEL } from './channels';

// The page gets neither `ipcRenderer` nor an event, which leads back to it.
const channel: Channel = {
  post: (message) => ipcRenderer.send(HOST_CHANNEL, message),
  onMessage: (listener) => void ipcRenderer.on(HOST_CHANNEL, (_event, message: string) => listener(message)),
};

contextBridge.exposeInMainWorld('kingpostHost', channel);
