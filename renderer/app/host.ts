import type { Host } from '../../core/host.ts';
import { connectToHost } from '../host/connect.ts';

export const host: Host = connectToHost();
