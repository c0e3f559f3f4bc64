import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { takeFlat } from '../../core/cases/attempts.ts';
import { marksOn } from '../../core/cases/flats.ts';
import type { FlatPosition } from '../../core/fingers/positions.ts';
import { flatsIn, type FoundFlat } from '../../core/inspection/flats.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { goTo, hrefOf, useRoute } from '../app/route.ts';
import { rememberCase } from '../cases/store.ts';
import { blankDraft } from '../open-case/store.ts';
import { useMaySend } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Notice } from '../ui/notice.tsx';

interface Outcome {
  /** Once a draft has been saved. */
  caseId?: string;
  refusals: (Problem & { position: FlatPosition })[];
}

/** A flat that is refused does not stop the others. */
async function enrol(flats: readonly FoundFlat[]): Promise<Outcome> {
  const caseId = crypto.randomUUID();
  const outcome: Outcome = { refusals: [] };
  let draft = blankDraft('IMM');

  async function save(): Promise<Problem | undefined> {
    const saved = await host.saveDraft({ caseId, draft });
    if (!saved.ok) return saved.error;
    outcome.caseId = caseId;
    await rememberCase(saved.value);
    return undefined;
  }

  async function take({ position, source, picture }: FoundFlat): Promise<Problem | undefined> {
    const copy = await host.pictureAsFlat({ ...picture, data: picture.data.slice() });
    if (!copy.ok) return copy.error;
    const unsaved = outcome.caseId ? undefined : await save();
    if (unsaved) return unsaved;
    const flat = await host.importFlat({ caseId, file: copy.value.file, position, source, missing: [] });
    if (!flat.ok) return flat.error;
    draft = takeFlat(flat.value, marksOn(draft, position))(draft);
    return save();
  }

  for (const flat of flats) {
    const refusal = await take(flat);
    if (refusal) outcome.refusals.push({ ...refusal, position: flat.position });
  }
  return outcome;
}

export function EnrolOffer({ transaction }: { transaction: Transaction }): ReactNode {
  const { t } = useTranslation();
  const flats = useMemo(() => flatsIn(transaction), [transaction]);
  const [outcome, setOutcome] = useState<Outcome | 'working'>();
  if (!useMaySend('IMM') || flats.length === 0) return null;
  if (outcome === 'working') return <Loading label={t('inspector.enrolling')} />;

  async function start(): Promise<void> {
    setOutcome('working');
    const { caseId, refusals } = await enrol(flats);
    setOutcome({ caseId, refusals });
    if (caseId && refusals.length === 0 && useRoute.getState().page === 'inspector')
      goTo({ page: 'case', caseId, step: 'applicant' });
  }

  return (
    <>
      {outcome?.refusals.map(({ position, code, params }) => (
        <Notice key={position} tone="error">
          {t('app.finding', { place: t(`fingers.${position}`), message: t(code, { ...params }) })}
        </Notice>
      ))}
      {outcome?.caseId ? (
        <a href={hrefOf({ page: 'case', caseId: outcome.caseId, step: 'applicant' })}>
          {t('inspector.go-on')}
        </a>
      ) : (
        <button className="button primary" onClick={() => void start()}>
          {t('inspector.enrol', { count: flats.length })}
        </button>
      )}
    </>
  );
}
