import { Dexie, type EntityTable } from 'dexie';
import type { Case } from '../../core/cases/case.ts';
import type { Session } from '../../core/contract/session.ts';

/** Only what sorting and checking need is in the clear. */
interface Row {
  id: string;
  revision: number;
  updatedAt: string;
  nonce: Uint8Array<ArrayBuffer>;
  sealed: ArrayBuffer;
}

/** The indexed copy of the vault's cases, in IndexedDB. The vault is the authority: this can always be rebuilt. */
export interface WorkingSet {
  revisions(): Promise<Map<string, number>>;
  put(cases: readonly Case[]): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
  /** The most recently changed first. */
  latest(limit: number): Promise<Case[]>;
  count(): Promise<number>;
  erase(): Promise<void>;
  close(): void;
}

const NONCE_BYTES = 12;

export function openWorkingSet({
  vaultId,
  workingSetKey,
}: Pick<Session, 'vaultId' | 'workingSetKey'>): WorkingSet {
  const database = new Dexie(`efcd-${vaultId}`, { chromeTransactionDurability: 'strict' });
  database.version(1).stores({ cases: 'id, updatedAt, [id+revision]' });
  const rows = database.table('cases') as EntityTable<Row, 'id'>;
  const key = crypto.subtle.importKey('raw', Uint8Array.from(workingSetKey), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);

  return {
    async revisions() {
      const keys: unknown = await rows.orderBy('[id+revision]').keys();
      return new Map(keys as [string, number][]);
    },
    async put(cases) {
      // Awaiting WebCrypto inside a transaction would commit it early, so seal first.
      const sealed = await Promise.all(cases.map(async (record) => seal(record, await key)));
      await rows.bulkPut(sealed);
    },
    remove: (ids) => rows.bulkDelete([...ids]),
    async latest(limit) {
      const found = await rows.orderBy('updatedAt').reverse().limit(limit).toArray();
      return Promise.all(found.map(async (row) => unseal(row, await key)));
    },
    count: () => rows.count(),
    erase: () => database.delete({ disableAutoOpen: false }),
    close: () => database.close(),
  };
}

function cipher({ id, nonce }: Pick<Row, 'id' | 'nonce'>): AesGcmParams {
  return { name: 'AES-GCM', iv: nonce, additionalData: new TextEncoder().encode(id) };
}

async function seal(record: Case, key: CryptoKey): Promise<Row> {
  const { id, revision, updatedAt } = record;
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const sealed = await crypto.subtle.encrypt(
    cipher({ id, nonce }),
    key,
    new TextEncoder().encode(JSON.stringify(record)),
  );
  return { id, revision, updatedAt, nonce, sealed };
}

async function unseal(row: Row, key: CryptoKey): Promise<Case> {
  return JSON.parse(
    new TextDecoder().decode(await crypto.subtle.decrypt(cipher(row), key, row.sealed)),
  ) as Case;
}
