import { Dexie, type EntityTable } from 'dexie';
import type { Session } from '../../../core/contract/session.ts';
import { SUMMARY_VERSION, type CaseSummary } from '../../../core/worklist/summary.ts';

/** Only the page's name is in the clear. */
interface Row {
  name: string;
  nonce: Uint8Array<ArrayBuffer>;
  sealed: ArrayBuffer;
}

/** The catalogue's pages, in IndexedDB. The vault is the authority: these can always be rebuilt. */
export interface WorkingSet {
  /** Leaves out whatever cannot be read. */
  read(): Promise<CaseSummary[]>;
  write(pages: ReadonlyMap<string, readonly CaseSummary[]>): Promise<void>;
  close(): void;
}

const NONCE_BYTES = 12;

export function openWorkingSet({
  vaultId,
  workingSetKey,
}: Pick<Session, 'vaultId' | 'workingSetKey'>): WorkingSet {
  const database = new Dexie(`efcd-${vaultId}`);
  database.version(2).stores({ cases: null, pages: 'name' });
  const rows = database.table('pages') as EntityTable<Row, 'name'>;
  const key = crypto.subtle.importKey('raw', Uint8Array.from(workingSetKey), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);

  async function startAfresh(): Promise<Row[]> {
    // If the browser refuses this too, the first write reports it.
    await database.delete({ disableAutoOpen: false }).catch(() => undefined);
    return [];
  }

  return {
    async read() {
      const stored = await rows.toArray().catch(startAfresh);
      const pages = await Promise.allSettled(stored.map(async (row) => unseal(row, await key)));
      return pages.flatMap((page) => (page.status === 'fulfilled' ? page.value : []));
    },
    async write(pages) {
      // Awaiting WebCrypto inside a transaction would commit it early, so seal first.
      const sealed = await Promise.all([...pages].map(async ([name, page]) => seal(name, page, await key)));
      await rows.bulkPut(sealed);
    },
    close: () => database.close(),
  };
}

/** A page of another version does not open, and so is rebuilt. */
function cipher({ name, nonce }: Pick<Row, 'name' | 'nonce'>): AesGcmParams {
  return {
    name: 'AES-GCM',
    iv: nonce,
    additionalData: new TextEncoder().encode(`${SUMMARY_VERSION}/${name}`),
  };
}

async function seal(name: string, page: readonly CaseSummary[], key: CryptoKey): Promise<Row> {
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const content = new TextEncoder().encode(JSON.stringify(page));
  return { name, nonce, sealed: await crypto.subtle.encrypt(cipher({ name, nonce }), key, content) };
}

async function unseal(row: Row, key: CryptoKey): Promise<CaseSummary[]> {
  const content = await crypto.subtle.decrypt(cipher(row), key, row.sealed);
  return JSON.parse(new TextDecoder().decode(content)) as CaseSummary[];
}
