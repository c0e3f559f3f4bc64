import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FORCED_REPLIES } from '../../../core/rtid/forced.ts';
import { host } from '../../shared/host/host.ts';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { resetTraining, showAnswer, useTraining } from './store.ts';

export function TrainerControls(): ReactElement {
  const { t } = useTranslation();
  const state = useTraining((training) => training.state);
  const [reset, setReset] = useState<'asking' | 'done'>();

  async function confirmReset(): Promise<void> {
    setReset(undefined);
    if (await resetTraining()) setReset('done');
  }

  return (
    <section className="card stack trainer">
      <h2>{t('training.trainer.title')}</h2>
      <Select
        id="forced-reply"
        label={t('training.trainer.force')}
        note={t('training.trainer.force-note')}
        optional
        choices={FORCED_REPLIES.map((value) => ({ value, label: t(`rtid.forced.${value}`) }))}
        value={state?.forced ?? ''}
        onChange={(chosen) =>
          void showAnswer(host.forceReply({ reply: FORCED_REPLIES.find((each) => each === chosen) ?? null }))
        }
      />
      <Checkbox
        label={t('training.trainer.cut')}
        checked={state?.isOffline ?? false}
        onChange={(isOffline) => void showAnswer(host.cutNetwork({ isOffline }))}
      />
      <button className="button" onClick={() => setReset('asking')}>
        {t('training.reset.open')}
      </button>
      {reset === 'done' && <Notice tone="success">{t('training.reset.done')}</Notice>}
      {reset === 'asking' && (
        <Confirmation
          title={t('training.reset.title')}
          action={t('training.reset.confirm')}
          onConfirm={() => void confirmReset()}
          onCancel={() => setReset(undefined)}
        >
          <p>{t('training.reset.warning')}</p>
        </Confirmation>
      )}
    </section>
  );
}
