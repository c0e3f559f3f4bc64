import type { Host } from '../../../core/host.ts';
import { connectToHost } from './connect.ts';

export const host: Host = connectToHost();
