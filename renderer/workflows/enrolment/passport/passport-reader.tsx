import { ScanText } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenCase } from '../../../shared/open-case/store.ts';
import { forgetPendingZone, pendingZoneOf } from './new-enrolment.ts';
import { PassportDialog } from './passport-dialog.tsx';
import { useZones } from './use-zones.ts';

/** Offers to fill in the applicant from a passport, wherever on the page it is read. Unless `isOffered`, it only listens. */
export function PassportReader({ isOffered = true }: { isOffered?: boolean }): ReactNode {
  const { t } = useTranslation();
  const caseId = useOpenCase((open) => open.caseId);
  // Empty while the officer is asked for one, and absent while the dialog is closed.
  const [text, setText] = useState(() => pendingZoneOf(caseId));
  const close = useCallback(() => setText(undefined), []);

  useEffect(forgetPendingZone, []);
  useZones(setText);

  const dialog = text !== undefined && <PassportDialog text={text} onText={setText} onClose={close} />;
  if (!isOffered) return dialog;
  return (
    <div className="passport-reader inline-row">
      <span className="lead">{t('passport.invitation')}</span>
      <button type="button" className="button" onClick={() => setText('')}>
        <ScanText /> {t('passport.open')}
      </button>
      {dialog}
    </div>
  );
}
