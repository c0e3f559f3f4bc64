import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME } from '../core/wire.ts';
import { createBridge } from './desktop/bridge.ts';

contextBridge.exposeInMainWorld(BRIDGE_NAME, createBridge(ipcRenderer));
