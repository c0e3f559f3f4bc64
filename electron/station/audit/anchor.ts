import { join } from 'node:path';
import { z } from 'zod';
import { ok, type Result } from '../../../core/result.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { sealedFolder } from '../../../services/disk/sealed-folder.ts';
import { deriveEach, type Keys } from '../../../services/disk/sealing.ts';

const FILE_NAME = 'anchor';

const anchorSchema = z.object({
  head: z.object({ sequence: z.int().min(0), hash: z.string() }),
  /** The entry that reports the anchor's loss. Entries may have been cut off just before it. */
  lostAt: z.int().optional(),
});

const anchorFormat = jsonFormat(1, anchorSchema);

/** How far the log reaches. A chain alone cannot show that its end was cut off. */
export type Anchor = z.infer<typeof anchorSchema>;

interface AnchorFile {
  /** Undefined if it is missing or damaged. One from a newer efcd is a problem. */
  read(): Promise<Result<Anchor | undefined>>;
  write(anchor: Anchor): Promise<void>;
}

export function anchorIn(folder: string, auditKeys: Keys): AnchorFile {
  const files = sealedFolder(folder, ...deriveEach(auditKeys, FILE_NAME));
  return {
    async read() {
      const bytes = await files.read(FILE_NAME);
      // Only the version inside the seal is trusted, or changing one byte outside it would stop the log.
      if (!bytes?.ok) return ok(undefined);
      return anchorFormat.read(bytes.value, join(folder, FILE_NAME));
    },
    write: (anchor) => files.write(FILE_NAME, anchorFormat.write(anchor)),
  };
}
