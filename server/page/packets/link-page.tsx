import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SIGN_IN_MODES, type SignInMode } from '../../../core/contract/session.ts';
import { TransportForm } from '../../../renderer/shared/transport/transport-form.tsx';
import { Radios } from '../../../renderer/shared/ui/choices.tsx';
import { FormCard } from '../../../renderer/shared/ui/form-card.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { countFault, ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { call } from '../shared/call.ts';

const MAXIMA = { holdHours: 720, keepDays: 365 };

function PeriodsCard({ saved }: { saved: typeof MAXIMA }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({
    holdHours: String(saved.holdHours),
    keepDays: String(saved.keepDays),
  });
  const request = useRequest({
    holdHours: countFault(typed.holdHours, MAXIMA.holdHours),
    keepDays: countFault(typed.keepDays, MAXIMA.keepDays),
  });
  const periods = { holdHours: Number(typed.holdHours), keepDays: Number(typed.keepDays) };
  return (
    <FormCard
      title={t('packets-console.periods.title')}
      action={t('packets-console.periods.save')}
      success={t('settings.saved')}
      request={request}
      onSubmit={() => ifOk(call('savePeriods', periods), () => undefined)}
    >
      {(['holdHours', 'keepDays'] as const).map((name) => (
        <TextInput
          key={name}
          {...request.control(name)}
          label={t(`packets-console.periods.${name}`)}
          note={t(`packets-console.periods.${name}-note`)}
          value={typed[name]}
          onChange={(value) => {
            setTyped({ ...typed, [name]: value });
            request.forget();
          }}
        />
      ))}
    </FormCard>
  );
}

export function LinkPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(useCallback(() => call('readLinks', null), []));
  const [mode, setMode] = useState<SignInMode>('production');
  return (
    <Page title={t('packets-console.link.title')}>
      <WhenLoaded data={data}>
        {(links) => (
          <>
            {links.isTrial && <Notice tone="info">{t('packets-console.link.trial')}</Notice>}
            <Radios
              id="mode"
              label={t('audit.details.mode')}
              choices={SIGN_IN_MODES.map((value) => ({ value, label: t(`app.modes.${value}`) }))}
              value={mode}
              onChange={setMode}
            />
            <TransportForm
              key={mode}
              mode={mode}
              words="packets-console.link"
              saved={links[mode]}
              listFolder={(request) => call('listFolder', request)}
              onSave={(change) => call('saveLink', { mode, ...change }).finally(data.refresh)}
              onTest={(change) => call('testLink', { mode, ...change })}
            />
            <PeriodsCard saved={links.periods} />
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}
