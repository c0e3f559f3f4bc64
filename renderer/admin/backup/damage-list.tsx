import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Damage, Recovery } from '../../../core/contract/backups.ts';
import { RecoverButton } from '../../shared/recovery/recover-button.tsx';
import { useSession } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';

/** A failing disk can damage thousands. `efcd doctor` lists them all. */
const MAX_SHOWN = 50;

export function DamageList({
  damage,
  onChange,
}: {
  damage: readonly Damage[];
  onChange: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const session = useSession();
  const [last, setLast] = useState<Recovery>();

  function follow(recovery: Recovery): void {
    setLast(recovery);
    onChange();
  }

  return (
    <>
      {last && (
        <Notice tone={last.isOlder || last.stillDamaged > 0 ? 'warning' : 'success'}>
          {t(last.isOlder ? 'backup.recover.done-older' : 'backup.recover.done')}{' '}
          {last.stillDamaged > 0 && t('backup.recover.partly')}
        </Notice>
      )}
      {damage.length > 0 && (
        <section className="card stack">
          <Notice tone="error">
            {t('backup.warning', { count: damage.length })} {t('backup.spared')}
          </Notice>
          {damage.slice(0, MAX_SHOWN).map(({ path, kind, mode, caseId }) => (
            <div key={path} className="page-heading">
              <p>{t(`backup.damage.${kind}`, { path })}</p>
              {caseId && mode === session.mode && <RecoverButton caseId={caseId} onRecovered={follow} />}
              {caseId && mode !== session.mode && (
                <p className="lead">{t('backup.recover.other-mode', { mode: t(`app.modes.${mode}`) })}</p>
              )}
            </div>
          ))}
          {damage.some(({ caseId }) => !caseId) && <p className="lead">{t('backup.not-a-case')}</p>}
        </section>
      )}
    </>
  );
}
