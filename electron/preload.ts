import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME } from '../core/wire.ts';
import { createBridge } from './shells/desktop/bridge.ts';

contextBridge.exposeInMainWorld(BRIDGE_NAME, createBridge(ipcRenderer));
