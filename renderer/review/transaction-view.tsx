import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { doubtsAbout } from '../../core/cases/doubts.ts';
import type { DraftFlat } from '../../core/cases/draft.ts';
import { currentFlats, isPoor } from '../../core/cases/flats.ts';
import { FINGERS_OF } from '../../core/fingers/positions.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { describeTransaction, type DescribedField, type DescribedRecord } from '../../core/rules/describe.ts';
import { twoDigits } from '../app/format.ts';
import { FlatPicture } from '../capture/flat-picture.tsx';
import { useOpenCase } from '../open-case/store.ts';
import { useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Badge } from '../ui/notice.tsx';
import { FieldList } from './field-list.tsx';

/** What an officer checks against the passport and the hands. The rest of Type-2 is the station's. */
const ABOUT_THE_APPLICANT = ['NAME', 'DOB', 'SEX', 'PCI', 'CNON', 'CIC', 'MFR', 'FQO'];
const BOOKKEEPING = ['LEN', 'IDC', 'RET', 'NVN', 'STV', 'IFIL'];

interface Props {
  transaction: Transaction;
  pending?: readonly string[];
}

/** Every field and image of the open enrolment's transaction, the ones that matter most first. */
export function TransactionView({ transaction, pending }: Props): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const { records } = describeTransaction(transaction, rcmp);
  const text = records.find(({ type }) => type === 2)?.fields ?? [];
  const isAmong = (mnemonics: string[], { mnemonic = '' }: DescribedField): boolean =>
    mnemonics.includes(mnemonic);
  const applicant = ABOUT_THE_APPLICANT.flatMap((mnemonic) =>
    text.filter((field) => field.mnemonic === mnemonic),
  );
  const others = text.filter((field) => !isAmong([...ABOUT_THE_APPLICANT, ...BOOKKEEPING], field));

  return (
    <div className="transaction">
      <section className="card">
        <h2>{t('review.applicant')}</h2>
        <FieldList fields={applicant} />
      </section>
      <div className="prints">
        {currentFlats(draft).map((flat) => (
          <Print key={flat.position} flat={flat} />
        ))}
      </div>
      <section className="card">
        <h2>{t('review.submission')}</h2>
        <FieldList fields={others} pending={pending} />
      </section>
      <details className="card">
        <summary>{t('review.every-field')}</summary>
        {records.map((record, index) => (
          <Record key={index} record={record} pending={pending} />
        ))}
      </details>
    </div>
  );
}

function Record({ record, pending }: { record: DescribedRecord; pending?: readonly string[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <section>
      <h2>{t('review.record', { type: record.type, name: t(record.label) })}</h2>
      <FieldList fields={record.fields} pending={pending} />
    </section>
  );
}

function Print({ flat }: { flat: DraftFlat }): ReactElement {
  const { t } = useTranslation();
  const { qualityThreshold } = useSession().settings;
  const image = useOpenCase((open) => open.images[flat.imageId]?.image);
  const confirmed = doubtsAbout(
    useOpenCase((open) => open.draft),
    flat,
  ).filter(({ isConfirmed }) => isConfirmed);
  const name = t(`fingers.${flat.position}`);
  const boxes = FINGERS_OF[flat.position].flatMap((finger) =>
    flat.boxes.filter((box) => box.finger === finger),
  );
  return (
    <section className="card">
      <h2>{name}</h2>
      {image ? <FlatPicture image={image} boxes={boxes} label={name} /> : <Loading />}
      <ul className="scores">
        {boxes.map((box) => (
          <li key={box.finger}>
            <Badge tone={isPoor(box, qualityThreshold) ? 'warning' : 'success'}>
              {twoDigits(box.finger)} · NFIQ {box.nfiq ?? '…'}
            </Badge>
          </li>
        ))}
      </ul>
      {confirmed.map(({ key, code, params }) => (
        <p key={key} className="remark">
          {t('review.confirmed', { doubt: t(code, { ...params }) })}
        </p>
      ))}
    </section>
  );
}
