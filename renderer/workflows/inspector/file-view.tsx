import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isFinger, isFlatPosition } from '../../../core/fingers/positions.ts';
import type { PlacedFinding } from '../../../core/inspection/findings.ts';
import { positionOf } from '../../../core/inspection/picture.ts';
import { recordLabel } from '../../../core/nist/names.ts';
import { transactionTypeOf, type NistRecord } from '../../../core/nist/transaction.ts';
import { detectProfile, profilesWith } from '../../../core/profiles/index.ts';
import { isError } from '../../../core/rules/finding.ts';
import { transactionRule } from '../../../core/rules/profile.ts';
import { RecordPicture } from '../../prints/viewer/record-picture.tsx';
import { editionsInForce } from '../../shared/tables.ts';
import { Select } from '../../shared/ui/choices.tsx';
import { Badge, Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { EnrolOffer } from './enrol-offer.tsx';
import { LongList } from './long-list.tsx';
import { FindingList, RecordFields } from './record-fields.tsx';
import type { Inspected } from './store.ts';
import { useFindings } from './use-findings.ts';

const NO_PROFILE = 'none';

export function FileView({ file: { transaction, damage } }: { file: Inspected }): ReactElement {
  const { t } = useTranslation();
  const { records, trailing } = transaction;
  const [profile, setProfile] = useState(() => detectProfile(transaction, editionsInForce()));
  const [shown, setShown] = useState(records[0]!);
  const { findings, state, refusal } = useFindings(transaction, profile);
  const findingsOf = (record?: NistRecord): PlacedFinding[] =>
    findings.filter((each) => each.record === record);
  const kind = profile && transactionRule(profile, transactionTypeOf(transaction));
  const profiles = profilesWith(editionsInForce());
  const choices = [
    { value: NO_PROFILE, label: t('inspector.no-profile') },
    ...profiles.map(({ id, label }) => ({ value: id, label: t(label) })),
  ];

  return (
    <div className="inspector">
      <div className="inspector-side">
        <Select
          id="inspector-profile"
          label={t('inspector.profile')}
          note={kind && t(kind.label)}
          value={profile?.id ?? NO_PROFILE}
          choices={choices}
          onChange={(chosen) => setProfile(profiles.find(({ id }) => id === chosen))}
        />
        {state === 'decoding' && <Badge tone="info">{t('inspector.checking-images')}</Badge>}
        {state === 'checked' && findings.length === 0 && !damage && (
          <Badge tone="success">{t('inspector.sound')}</Badge>
        )}
        <Tally findings={findings} />
        <nav aria-label={t('inspector.records')}>
          <ol className="inspector-records">
            <LongList
              of={records}
              show={(record) => (
                <button aria-current={record === shown} onClick={() => setShown(record)}>
                  <RecordName record={record} /> <Tally findings={findingsOf(record)} />
                </button>
              )}
            />
          </ol>
        </nav>
        {damage && <Badge tone="error">{t('inspector.breaks', { record: records.length + 1 })}</Badge>}
        {trailing && <Notice tone="info">{t('inspector.trailing', { count: trailing.length })}</Notice>}
        <EnrolOffer transaction={transaction} />
      </div>
      <div className="inspector-record" key={records.indexOf(shown)}>
        <section className="card">
          <ProblemNotice problem={refusal} tone="warning" />
          {shown === records[0] && <FindingList findings={findingsOf()} profile={profile} />}
          <h2>
            <RecordName record={shown} />
          </h2>
          <RecordFields
            transaction={transaction}
            record={shown}
            profile={profile}
            findings={findingsOf(shown)}
          />
        </section>
        <RecordPicture records={records} record={shown} />
      </div>
    </div>
  );
}

function RecordName({ record }: { record: NistRecord }): ReactElement {
  const { t } = useTranslation();
  const position = positionOf(record) ?? 0;
  return (
    <span>
      {t('review.record', { type: record.type, name: t(recordLabel(record.type)) })}
      {(isFinger(position) || isFlatPosition(position)) && <small> {t(`fingers.${position}`)}</small>}
    </span>
  );
}

function Tally({ findings }: { findings: readonly PlacedFinding[] }): ReactElement {
  const { t } = useTranslation();
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  return (
    <>
      {errors > 0 && <Badge tone="error">{t('inspector.errors', { count: errors })}</Badge>}{' '}
      {warnings > 0 && <Badge tone="warning">{t('inspector.warnings', { count: warnings })}</Badge>}
    </>
  );
}
