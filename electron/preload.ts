import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type DesktopBridge, IPC_CHANNEL } from '../host/protocol/bridge';

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(IPC_CHANNEL, message),
  listen: (listener) => void ipcRenderer.on(IPC_CHANNEL, (_, message) => listener(message)),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('mvp2200', bridge);
