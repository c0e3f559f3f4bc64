import type { Generated } from 'kysely';
import type { SubmissionType } from '../../../core/profiles/rcmp/transaction-types.ts';
import type { LinkMode } from '../../../services/central/protocol/common.ts';

/** `sending` is the write-ahead mark: a packet found so after a crash becomes `unknown`, and is not sent again. */
export type PacketState =
  'held' | 'sending' | 'sent' | 'unknown' | 'bounced' | 'recalled' | 'acknowledged' | 'rejected' | 'answered';

export interface PacketTables {
  /** One transaction. It names nobody, and outlasts the packet's bytes. */
  packets: {
    id: Generated<string>;
    mode: LinkMode;
    tcn: string;
    /** Until the number is leased again after a rollover (ICD 2.2.3). */
    holdsTcn: Generated<boolean>;
    type: SubmissionType;
    isUrgent: boolean;
    agency: string;
    stationId: string;
    state: Generated<PacketState>;
    receivedAt: Date;
    sentAt: Date | null;
    /** When it was answered, rejected or recalled. */
    settledAt: Date | null;
    /** The first error code of a rejection. */
    errorCode: string | null;
  };
}

export const PACKET_TABLES = `
  create table packets (
    id bigint generated always as identity primary key,
    mode text not null,
    tcn text not null,
    holds_tcn boolean not null default true,
    type text not null,
    is_urgent boolean not null,
    agency text not null references agencies,
    station_id uuid not null references stations,
    state text not null default 'held',
    received_at timestamptz not null,
    sent_at timestamptz,
    settled_at timestamptz,
    error_code text
  );
  create unique index packets_by_tcn on packets (mode, tcn) where holds_tcn;
  create index packets_held on packets (mode, is_urgent desc, id) where state = 'held';
`;
