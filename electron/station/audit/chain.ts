// An entry is one line: its sequence number, its hash, and its sealed record in Base64.

import { createHmac } from 'node:crypto';
import type { AuditEntry, AuditRecord, Link } from '../../../core/audit/entries.ts';
import { deriveEach, seal, unsealWithAny, type Keys } from '../../../services/disk/sealing.ts';

export interface Line extends Link {
  readonly sealed: string;
}

export interface Chain {
  extend(previous: Link, record: AuditRecord): Line;
  follows(previous: Link, line: Line): boolean;
  /** A line that cannot be unsealed is shown as such, in its place. */
  open(line: Line): AuditEntry;
}

export function formatLine({ sequence, hash, sealed }: Line): string {
  return `${sequence} ${hash} ${sealed}\n`;
}

export function parseLine(text: string): Line | undefined {
  const start = /^([1-9]\d{0,11}) ([0-9a-f]{64}) /.exec(text);
  return start
    ? { sequence: Number(start[1]), hash: start[2]!, sealed: text.slice(start[0].length) }
    : undefined;
}

export function linkOf({ sequence, hash }: Link): Link {
  return { sequence, hash };
}

export function chainWith(auditKeys: Keys): Chain {
  const hashKeys = deriveEach(auditKeys, 'chain');
  const sealKeys = deriveEach(auditKeys, 'entries');
  const hashOf = (hashKey: Uint8Array, previous: Link, sequence: number, sealed: string): string =>
    createHmac('sha256', hashKey).update(`${previous.hash} ${sequence} ${sealed}`).digest('hex');

  return {
    extend(previous, record) {
      const sequence = previous.sequence + 1;
      const sealed = seal(sealKeys[0], String(sequence), JSON.stringify(record)).toString('base64');
      return { sequence, hash: hashOf(hashKeys[0], previous, sequence, sealed), sealed };
    },
    follows: (previous, { sequence, hash, sealed }) =>
      sequence === previous.sequence + 1 &&
      hashKeys.some((key) => hash === hashOf(key, previous, sequence, sealed)),
    open({ sequence, hash, sealed }) {
      const bytes = unsealWithAny(sealKeys, String(sequence), Buffer.from(sealed, 'base64'), '');
      if (!bytes.ok) return { sequence, hash, at: '', action: 'unreadable' };
      // The seal shows that this station wrote it.
      return { ...(JSON.parse(Buffer.from(bytes.value).toString()) as AuditRecord), sequence, hash };
    },
  };
}
