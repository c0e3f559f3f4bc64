import type { FingerTemplate } from '../../../core/imaging/checks/lookalikes.ts';
import type { Turns } from '../../../services/disk/turns.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import type { FaultLog } from '../jobs/fault-log.ts';
import { storedImage, type AttachmentStore } from '../vault/attachment-store.ts';
import type { CaseIndex } from '../vault/case-store.ts';
import { keyOf, readTemplates, writeTemplates, type BoxedImage } from './stored-templates.ts';

type Fingers = readonly FingerTemplate[];

/** The templates of stored flats. They are as personal as prints, so they stay in memory only for a session. */
export interface TemplateCache {
  /** Those in memory. */
  peek(flat: BoxedImage): Fingers | undefined;
  /** Brings them into memory, if the vault has them. */
  load(flat: BoxedImage): Promise<void>;
  /** From memory, the vault or else the image. Undefined on a failure, which is not remembered. */
  take(flat: BoxedImage): Promise<Fingers | undefined>;
  /** They reach the vault in a later turn of their case, if it is still there. */
  keep(flat: BoxedImage, fingers: Fingers): void;
  keepOnlyCases(caseIds: ReadonlySet<string>): void;
}

export interface CacheOptions {
  readonly attachments: AttachmentStore;
  readonly index: CaseIndex;
  readonly imaging: Pick<ImagingService, 'takeTemplates'>;
  readonly turns: Turns;
  readonly log: FaultLog;
}

interface Entry {
  readonly caseId: string;
  fingers?: Fingers;
  loading?: Promise<void>;
  taking?: Promise<Fingers | undefined>;
}

/** Once `signal` is aborted, it starts no more writing. */
export function templateCache(
  { attachments, index, imaging, turns, log }: CacheOptions,
  signal: AbortSignal,
): TemplateCache {
  const entries = new Map<string, Entry>();

  function entryOf(flat: BoxedImage): Entry {
    const key = keyOf(flat);
    const entry = entries.get(key) ?? { caseId: flat.caseId };
    entries.set(key, entry);
    return entry;
  }

  function keep(flat: BoxedImage, fingers: Fingers): void {
    entryOf(flat).fingers = fingers;
    if (signal.aborted) return;
    // Not waited for: the caller may hold the turn of a case that this one is waiting on.
    turns
      .take(flat.caseId, async () => {
        if (!signal.aborted && index.has(flat.caseId)) await writeTemplates(attachments, flat, fingers);
      })
      .catch((error: unknown) => log('housekeeping', error));
  }

  function load(flat: BoxedImage): Promise<void> {
    const entry = entryOf(flat);
    if (entry.fingers) return Promise.resolve();
    return (entry.loading ??= readTemplates(attachments, flat).then(
      (stored) => void (entry.fingers ??= stored),
    ));
  }

  async function takeFromImage(flat: BoxedImage): Promise<Fingers | undefined> {
    const wsq = await storedImage(attachments, flat.caseId, flat.imageId);
    const taken = wsq.ok ? await imaging.takeTemplates({ wsq: wsq.value, boxes: flat.boxes }) : wsq;
    if (!taken.ok) return undefined;
    keep(flat, taken.value);
    return taken.value;
  }

  return {
    peek: (flat) => entries.get(keyOf(flat))?.fingers,
    load,
    keep,

    async take(flat) {
      await load(flat);
      const entry = entryOf(flat);
      if (entry.fingers) return entry.fingers;
      return (entry.taking ??= takeFromImage(flat)
        .catch((error: unknown) => {
          log('housekeeping', error);
          return undefined;
        })
        .finally(() => delete entry.taking));
    },

    keepOnlyCases(caseIds) {
      for (const [key, { caseId }] of entries) if (!caseIds.has(caseId)) entries.delete(key);
    },
  };
}
