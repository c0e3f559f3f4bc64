import {
  CircleCheckBig,
  CircleHelp,
  ClockAlert,
  FileOutput,
  FileSearch,
  LoaderCircle,
  MailQuestionMark,
  MailX,
  OctagonX,
  RotateCcw,
  ServerOff,
  TriangleAlert,
  Unplug,
  UserPlus,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import { BounceNotice } from '../../cases/case-page/bounce-notice.tsx';
import { PEDAL_KEYS, usePedal } from '../../prints/devices/pedal.ts';
import { useNow } from '../../shared/clock.ts';
import { blankDraft, startCase } from '../../shared/open-case/opening.ts';
import { openCase, useOpenCase } from '../../shared/open-case/store.ts';
import { practiceOf } from '../../shared/station/devices.ts';
import { useMaySend, useSession } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { fileNumberIn, setFileNumber } from './edits.ts';
import { FollowUp } from './follow-up.tsx';
import { PastVerdict } from './past-verdict.tsx';
import { useTextRead } from './use-text-read.ts';
import { useVerdict } from './verdict.ts';

/** Each result has its own shape and words, so that none rests on colour. */
const ICONS = {
  match: CircleCheckBig,
  'no-match': OctagonX,
  inconclusive: CircleHelp,
  'not-found': FileSearch,
  unreadable: TriangleAlert,
  error: TriangleAlert,
  undelivered: MailX,
  unknown: MailQuestionMark,
  'to-export': FileOutput,
  unsent: Unplug,
  held: ServerOff,
  'timed-out': ClockAlert,
  waiting: LoaderCircle,
};

function nextTraveller(number = ''): void {
  startCase(setFileNumber(number)(blankDraft('VER')));
}

/** A new verification of the same traveller, with new prints. */
function tryAgain(): void {
  const { draft } = openCase();
  const practice = practiceOf(openCase());
  startCase({ ...setFileNumber(fileNumberIn(draft))(blankDraft('VER')), missing: draft.missing }, practice);
}

/** A verdict left on screen for longer than this may be facing someone else. */
const CURRENT_FOR_MS = 5 * 60_000;

export function Outcome({ record, wasTakenHere }: { record: Case; wasTakenHere: boolean }): ReactElement {
  const { t } = useTranslation();
  const verdict = useVerdict(record);
  const Icon = ICONS[verdict];
  const isWaiting = verdict === 'waiting';
  const mayVerify = useMaySend('VER');
  const { verificationSeconds } = useSession().settings;
  // Age is measured from the prints and not the packet, since an old draft can be sent at any time.
  const takenAt = Date.parse(record.draft.flats[0]?.taken?.at ?? '');
  const age = useNow().getTime() - takenAt;
  const isCurrent = wasTakenHere && age < verificationSeconds * 1000 + CURRENT_FOR_MS;

  return (
    <Page title={t(isCurrent ? 'verification.title' : 'verification.past.title')}>
      {isCurrent ? (
        <section className="verdict inline-row" data-verdict={verdict} role="alert">
          <Icon className={isWaiting ? 'spin' : undefined} />
          <div>
            <h2>{t(`verification.verdicts.${verdict}.title`)}</h2>
            <p className="meaning">
              {t(`verification.verdicts.${verdict}.meaning`, { number: fileNumberIn(record.draft) })}
            </p>
            <p>{t(`verification.verdicts.${verdict}.next`)}</p>
          </div>
        </section>
      ) : (
        <PastVerdict record={record} verdict={verdict} />
      )}
      {verdict === 'error' && <RejectionNotice />}
      {verdict === 'undelivered' && <BounceNotice record={record} />}
      {mayVerify && verdict !== 'to-export' && <NextActions isWaiting={isWaiting} isCurrent={isCurrent} />}
      <FollowUp record={record} isWaiting={isWaiting} />
    </Page>
  );
}

function NextActions({ isWaiting, isCurrent }: { isWaiting: boolean; isCurrent: boolean }): ReactElement {
  const { t } = useTranslation();

  // A pedal pressed once too often must not carry the officer past a result that is on its way.
  usePedal('accept', () => isWaiting || nextTraveller());
  // Nor may it put an earlier traveller's number on the prints of the next.
  usePedal('retake', () => isWaiting || !isCurrent || tryAgain());
  useTextRead((number) => isWaiting || nextTraveller(number));

  return (
    <div className="actions">
      <button
        className={isWaiting ? 'button' : 'button primary'}
        aria-keyshortcuts={PEDAL_KEYS.accept}
        onClick={() => nextTraveller()}
      >
        <UserPlus /> {t('verification.next')} {!isWaiting && <kbd aria-hidden>{PEDAL_KEYS.accept}</kbd>}
      </button>
      {!isWaiting && (
        <button
          className="button"
          aria-keyshortcuts={isCurrent ? PEDAL_KEYS.retake : undefined}
          onClick={tryAgain}
        >
          <RotateCcw /> {t('verification.again')} {isCurrent && <kbd aria-hidden>{PEDAL_KEYS.retake}</kbd>}
        </button>
      )}
    </div>
  );
}

/** What the RCMP found wrong with the last packet of the open case. */
function RejectionNotice(): ReactNode {
  const { t } = useTranslation();
  const saved = useOpenCase((open) => open.saved);
  const rejection = saved && currentReplies(saved).findLast(isRejection);
  if (!rejection) return null;
  return (
    <Notice tone="warning">
      <strong>{t('verification.rejected')}</strong>
      {rejection.errors.map(({ code, message }, index) => (
        <p key={index} translate="no">
          {t('app.finding', { place: code, message })}
        </p>
      ))}
    </Notice>
  );
}
