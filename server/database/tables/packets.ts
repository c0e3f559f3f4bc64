import type { Generated } from 'kysely';
import type { SubmissionType } from '../../../core/profiles/rcmp/transaction-types.ts';
import type { LinkMode } from '../../../services/central/protocol/common.ts';
import type { Notice } from '../../../services/central/protocol/packets.ts';

/** `sending` is the write-ahead mark: a packet found so after a crash becomes `unknown`, and is not sent again. */
export type PacketState =
  'held' | 'sending' | 'sent' | 'unknown' | 'bounced' | 'recalled' | 'acknowledged' | 'rejected' | 'answered';

export type StepKind = Notice['kind'] | 'resent' | 'dismissed' | 'attached';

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
    /** A keyed hash of its bytes. */
    digest: Buffer | null;
    /** Names the latest try that got as far as the `sending` mark. With none, it has never left. */
    tryId: string | null;
    resentAt: Date | null;
    /** It was sent again although RTID may have had it, so it cannot be recalled while it waits. */
    isDoubtful: Generated<boolean>;
    /** When it was settled, or given up. The period for which its bytes are kept runs from then. */
    closedAt: Date | null;
    erasedAt: Date | null;
  };
  /** `sealedText` is the packet without its images, which is all that a reply is checked against. */
  packetContents: { packetId: string; sealed: Buffer; sealedText: Buffer };
  /** The trail of a packet. A step that its station must hear of is also a notice. */
  packetSteps: {
    id: Generated<string>;
    sequence: Generated<string>;
    packetId: string;
    mode: LinkMode;
    stationId: string;
    at: Date;
    kind: StepKind;
    sealedDetails: Buffer | null;
    isWaiting: boolean;
  };
  /** Packets that were recalled before they came. */
  earlyRecalls: { mode: LinkMode; tcn: string; stationId: string; at: Date };
  replies: {
    id: string;
    sequence: Generated<string>;
    packetId: string;
    mode: LinkMode;
    /** The station that sent the packet. */
    stationId: string;
    type: string;
    /** Equal for two copies of one reply. */
    digest: Buffer;
    receivedAt: Date;
    confirmedAt: Date | null;
    sealed: Buffer | null;
  };
  /** The tray: what came from the RCMP's side and agrees with no packet. */
  strays: {
    id: string;
    mode: LinkMode;
    /** The agency that it seems to be for, whose supervisors may read it. */
    agency: string | null;
    digest: Buffer;
    receivedAt: Date;
    sealedProblem: Buffer;
    sealed: Buffer;
  };
  /** What the simulated RTID knows. */
  simulatorFiles: { path: string; sealed: Buffer };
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
    error_code text,
    digest bytea,
    try_id uuid,
    resent_at timestamptz,
    is_doubtful boolean not null default false,
    closed_at timestamptz,
    erased_at timestamptz
  );
  create unique index packets_by_tcn on packets (mode, tcn) where holds_tcn;
  create index packets_with_tcn on packets (tcn);
  create index packets_to_send on packets (mode, is_urgent, state desc, id) where state in ('held', 'sending');
  create index packets_open on packets (state, mode, received_at) where closed_at is null;
  create index packets_to_erase on packets (closed_at) where closed_at is not null and erased_at is null;

  create table packet_contents (
    packet_id bigint primary key references packets,
    sealed bytea not null,
    sealed_text bytea not null
  );
  -- Sealed bytes do not compress.
  alter table packet_contents alter sealed set storage external;

  create table packet_steps (
    id uuid primary key default gen_random_uuid(),
    sequence bigint generated always as identity,
    packet_id bigint not null references packets,
    mode text not null,
    station_id uuid not null,
    at timestamptz not null,
    kind text not null,
    sealed_details bytea,
    is_waiting boolean not null
  );
  create index packet_steps_by_packet on packet_steps (packet_id);
  create index packet_steps_waiting on packet_steps (station_id, mode, sequence) where is_waiting;

  create table early_recalls (
    mode text,
    tcn text,
    station_id uuid references stations,
    at timestamptz not null,
    primary key (mode, tcn, station_id)
  );
  create index early_recalls_by_age on early_recalls (at);

  create table replies (
    id uuid primary key,
    sequence bigint generated always as identity,
    packet_id bigint not null references packets,
    mode text not null,
    station_id uuid not null,
    type text not null,
    digest bytea not null,
    received_at timestamptz not null,
    confirmed_at timestamptz,
    sealed bytea,
    unique (packet_id, digest)
  );
  create index replies_waiting on replies (station_id, mode, sequence) where confirmed_at is null;
  create index replies_to_erase on replies (confirmed_at) where confirmed_at is not null and sealed is not null;
  create index stations_by_successor on stations (successor_id) where successor_id is not null;

  create table strays (
    id uuid primary key,
    mode text not null,
    agency text,
    digest bytea not null,
    received_at timestamptz not null,
    sealed_problem bytea not null,
    sealed bytea not null,
    unique (mode, digest)
  );
  create index strays_by_age on strays (received_at);

  create table simulator_files (path text primary key, sealed bytea not null);
`;
