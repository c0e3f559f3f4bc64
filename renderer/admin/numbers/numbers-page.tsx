import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { NumbersView } from '../../../core/contract/numbers.ts';
import type { Result } from '../../../core/result.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { LeaseCard } from './lease-card.tsx';
import { SeriesForm } from './series-form.tsx';
import { refreshNumberWarnings } from './store.ts';

const readNumbers = (): Promise<Result<NumbersView>> => host.readNumbers({});

export function NumbersPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(readNumbers);
  return (
    <Page title={t('numbers.title')}>
      <WhenLoaded data={data}>
        {({ heldSince, series, leases }) => (
          <>
            <p className="lead">{t(leases.length > 0 ? 'leases.how' : 'numbers.how')}</p>
            {heldSince && <HeldCounters since={heldSince} onConfirmed={data.refresh} />}
            <div className="columns uneven">
              {leases.map((lease) => (
                <LeaseCard key={lease.mode} lease={lease} />
              ))}
              {series.map((each) => (
                <SeriesForm key={`${each.agency} ${each.mode}`} initial={each} />
              ))}
              {(leases.length === 0 || series.length > 0) && <OtherAgency onRead={data.replace} />}
            </div>
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}

function HeldCounters({ since, onConfirmed }: { since: string; onConfirmed: () => void }): ReactElement {
  const { t, language } = useWording();
  const request = useRequest();

  function release(): Promise<void> {
    onConfirmed();
    return refreshNumberWarnings();
  }

  return (
    <FormCard
      title={t('numbers.restored')}
      lead={t('numbers.check', { date: spelledInstant(since, language) })}
      action={t('numbers.confirm')}
      request={request}
      onSubmit={() => ifOk(host.confirmNumbers(), release)}
    />
  );
}

function OtherAgency({ onRead }: { onRead: (view: NumbersView) => void }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState('');
  const agency = typed.trim().toUpperCase();
  const request = useRequest(
    { 'other-agency': emptyFault(agency) },
    { 'station.bad-agency': 'other-agency' },
  );
  return (
    <FormCard
      title={t('numbers.other')}
      lead={t('numbers.other-note')}
      action={t('numbers.show')}
      success={t('numbers.shown')}
      request={request}
      onSubmit={() => ifOk(host.readNumbers({ agency }), onRead)}
    >
      <TextInput
        {...request.control('other-agency')}
        label={t('nist.fields.OAI')}
        tag="1.008"
        value={typed}
        onChange={setTyped}
      />
    </FormCard>
  );
}
