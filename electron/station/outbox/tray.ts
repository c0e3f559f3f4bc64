import { z } from 'zod';
import type { TrayItem } from '../../../core/contract/dialogue.ts';
import { problemSchema } from '../../../core/problem-schema.ts';
import { fail, type Problem, type Result } from '../../../core/result.ts';
import { namesIn } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { rm } from '../../../services/disk/held-files.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

const labelFormat = jsonFormat(
  1,
  z.object({
    at: z.iso.datetime(),
    problem: problemSchema,
  }),
);

const FOLDER = 'post/tray';
const LABEL = '.label';

/** What was received and belongs to no case. An item's id follows from its bytes, so each is there once. */
export interface Tray {
  count(): number;
  /** Newest first. */
  list(): Promise<TrayItem[]>;
  describe(id: string): Promise<TrayItem>;
  read(id: string): Promise<Result<Uint8Array>>;
  put(bytes: Uint8Array, problem: Problem): Promise<void>;
  /** For what stays in a shared mailbox, and so is offered again after an officer has removed it. */
  putOnce(bytes: Uint8Array, problem: Problem): Promise<void>;
  wasCopied(bytes: Uint8Array): Promise<boolean>;
  remove(id: string): Promise<void>;
  /** For a reply that has since been filed. */
  removeCopyOf(bytes: Uint8Array): Promise<void>;
}

export async function openTray(vault: SealedFolder, now: () => Date): Promise<Tray> {
  const labelOf = (id: string): string => `${FOLDER}/${id}${LABEL}`;
  const contentOf = (id: string): string => `${FOLDER}/${id}.content`;
  const copied = markersIn(vault.pathOf('post/copied'));
  const labels = (await namesIn(vault.pathOf(FOLDER))).filter((name) => name.endsWith(LABEL));
  const ids = new Set(labels.map((name) => name.slice(0, -LABEL.length)));

  async function describe(id: string): Promise<TrayItem> {
    const bytes = (await vault.read(labelOf(id))) ?? fail('post.no-such-item');
    const label = bytes.ok ? labelFormat.read(bytes.value, vault.pathOf(labelOf(id))) : bytes;
    return label.ok ? { id, ...label.value } : { id, at: now().toISOString(), problem: label.error };
  }

  const heldAs = (bytes: Uint8Array): string | undefined => vault.namesFor(bytes).find((id) => ids.has(id));

  async function put(bytes: Uint8Array, problem: Problem): Promise<void> {
    if (heldAs(bytes)) return;
    const id = vault.nameFor(bytes);
    await vault.write(contentOf(id), bytes);
    await vault.write(labelOf(id), labelFormat.write({ at: now().toISOString(), problem }));
    ids.add(id);
  }

  async function wasCopied(bytes: Uint8Array): Promise<boolean> {
    const names = await copied.names();
    return vault.namesFor(bytes).some((name) => names.includes(name));
  }

  async function remove(id: string): Promise<void> {
    await rm(vault.pathOf(labelOf(id)), { force: true });
    ids.delete(id);
    await rm(vault.pathOf(contentOf(id)), { force: true });
  }

  return {
    count: () => ids.size,
    describe,
    async list() {
      const items: TrayItem[] = [];
      for (const id of ids) items.push(await describe(id));
      return items.sort((a, b) => b.at.localeCompare(a.at));
    },
    read: async (id) => (await vault.read(contentOf(id))) ?? fail('post.no-such-item'),
    put,
    async putOnce(bytes, problem) {
      if (await wasCopied(bytes)) return;
      await put(bytes, problem);
      await copied.add(vault.nameFor(bytes));
    },
    wasCopied,
    remove,
    async removeCopyOf(bytes) {
      const id = heldAs(bytes);
      if (id) await remove(id);
    },
  };
}
