import type { Store } from '../database/store.ts';
import type { Api } from '../http/api.ts';

export function auditRoutes(_api: Api, _store: Store): void {}
