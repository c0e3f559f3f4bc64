// The JSON file of an unpacked packet.

import { createHash } from 'node:crypto';
import { z } from 'zod';
import { escapeInJson } from '../../services/command/escape.ts';
import { fieldValue, wholeNumber, wordAmong } from '../json/shapes.ts';

export const MANIFEST_NAME = 'packet.json';

const field = z
  .strictObject({
    tag: z.string().regex(/^\d{1,9}\.\d{1,9}$/, { error: 'not-a-tag' }),
    /** Only for the person who reads the file. */
    mnemonic: z.string().nullish(),
    value: fieldValue.optional(),
    encoding: wordAmong(['latin1']).optional(),
    file: z.string().optional(),
  })
  .refine(({ value, file }) => (value === undefined) !== (file === undefined), { error: 'value-or-file' });

export const manifestSchema = z.strictObject({
  /** Of the packet that was unpacked, by which `pack` knows that nothing was edited. */
  sha256: z.string().optional(),
  records: z.array(z.strictObject({ type: wholeNumber, fields: z.array(field) })),
  /** The file that holds whatever followed the last record. */
  trailing: z.string().optional(),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type ManifestField = z.infer<typeof field>;

export function digestOf(packet: Uint8Array): string {
  return createHash('sha256').update(packet).digest('hex');
}

/** What an editor would hide, drop or take for damage. */
const FRAGILE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF\uFFFD]/gu;

/** One field to a line, so that it is easy to edit and to compare. */
export function formatManifest({ sha256, records, trailing }: Manifest): string {
  const inline = (value: unknown): string => escapeInJson(JSON.stringify(value), FRAGILE);
  const listed = records.map(({ type, fields }) => {
    const lines = fields.map((each) => `        ${inline(each)}`).join(',\n');
    return `    {\n      "type": ${type},\n      "fields": [\n${lines}\n      ]\n    }`;
  });
  const members = [`"sha256": ${inline(sha256)}`, `"records": [\n${listed.join(',\n')}\n  ]`];
  if (trailing) members.push(`"trailing": ${inline(trailing)}`);
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}
