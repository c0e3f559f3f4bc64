export interface LookupTables {
  /** What a look-up can tell of a packet. An enrolment whose prints matched several files has a row for each. */
  notes: {
    packetId: string;
    position: number;
    tcnHash: Buffer;
    /** Of an enrolment. */
    dcnHash: Buffer | null;
    /** Of an amendment, a purge, or an enrolment that the RCMP has filed. */
    fileHash: Buffer | null;
    /** Sealed. */
    facts: Buffer;
    /** Sealed apart from the rest, so that it can be erased alone. */
    person: Buffer | null;
    forgetAt: Date | null;
  };
}

export const LOOKUP_TABLES = `
  create table notes (
    packet_id bigint not null references packets on delete cascade,
    position smallint not null,
    tcn_hash bytea not null,
    dcn_hash bytea,
    file_hash bytea,
    facts bytea not null,
    person bytea,
    forget_at timestamptz,
    primary key (packet_id, position)
  );
  create index notes_by_tcn on notes (tcn_hash);
  create index notes_by_dcn on notes (dcn_hash) where dcn_hash is not null;
  create index notes_by_file on notes (file_hash) where file_hash is not null;
  create index notes_to_forget on notes (forget_at) where person is not null;
`;
