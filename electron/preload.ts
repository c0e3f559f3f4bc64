import { contextBridge, ipcRenderer } from 'electron';
import { DIALOGS_NAME } from '../core/dialogs.ts';
import { BRIDGE_NAME } from '../core/wire.ts';
import { createBridge, createDialogs } from './shells/desktop/bridge.ts';

contextBridge.exposeInMainWorld(BRIDGE_NAME, createBridge(ipcRenderer));
contextBridge.exposeInMainWorld(DIALOGS_NAME, createDialogs(ipcRenderer));
