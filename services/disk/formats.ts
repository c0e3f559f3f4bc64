import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';

/** A stored JSON document. Its version is read first, so that a newer one is never taken for damage. */
export interface Format<T> {
  write(content: T): string;
  read(bytes: Uint8Array, path: string): Result<T>;
}

const versioned = z.object({ version: z.int().min(1) });

/** Undefined if the bytes are not JSON. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export function versionOf(bytes: Uint8Array): number | undefined {
  return versioned.safeParse(parseJson(bytes)).data?.version;
}

/** Reads every version up to `version`, so `schema` must still accept the older ones. */
export function jsonFormat<T extends object>(
  version: number,
  schema: z.ZodType<T>,
  damagedCode = 'station.damaged',
): Format<T> {
  return {
    write: (content) => JSON.stringify({ version, ...content }),
    read(bytes, path) {
      const json = parseJson(bytes);
      const found = versioned.safeParse(json).data?.version;
      if (found !== undefined && found > version) return fail('station.newer-format', { path });
      const content = schema.safeParse(json);
      return found !== undefined && content.success ? ok(content.data) : fail(damagedCode, { path });
    },
  };
}
