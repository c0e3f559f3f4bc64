import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem } from '../../../core/result.ts';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Facts } from '../../../renderer/shared/ui/facts.tsx';
import { FormCard } from '../../../renderer/shared/ui/form-card.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice, ProblemWords } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { Table } from '../../../renderer/shared/ui/table.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { Trail } from '../../packets/trail.ts';
import { call } from '../shared/call.ts';
import { StateBadge } from './state-badge.tsx';
import { tcnIn } from './typed-tcn.ts';

const STEP_TIME = { dateStyle: 'medium', timeStyle: 'medium' } as const;

function PacketTrail({ trail }: { trail: Trail }): ReactElement {
  const { t, language } = useWording();
  return (
    <section className="card stack">
      <h2>
        {t(`cases.types.${trail.type}`)} <StateBadge state={trail.state} />
      </h2>
      <Facts
        facts={[
          [t('audit.details.mode'), t(`app.modes.${trail.mode}`)],
          [t('audit.details.agency'), trail.agency],
          [t('packets-console.station'), trail.station],
          [t('packets-console.trail.error'), trail.errorCode ?? undefined],
        ]}
      />
      <Table frameClass="" columns={['when', 'step', 'by'].map((name) => `packets-console.trail.${name}`)}>
        {trail.steps.map(({ at, kind, by, replyType, reason }, index) => (
          <tr key={index}>
            <td>{new Date(at).toLocaleString(localeOf(language), STEP_TIME)}</td>
            <td>
              {t(`packets-console.steps.${kind}`, { type: replyType })}
              <div>{reason && <ProblemWords problem={reason} />}</div>
            </td>
            <td>{by}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

function Trails({ tcn }: { tcn: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <WhenLoaded data={useHostData(useCallback(() => call('readTrail', { tcn }), [tcn]))}>
      {(trails) =>
        trails.length === 0 ? (
          <Notice tone="info">{t('packets-console.trail.none', { tcn })}</Notice>
        ) : (
          trails.map((trail) => <PacketTrail key={trail.id} trail={trail} />)
        )
      }
    </WhenLoaded>
  );
}

export function TrailPage({ id = '' }: { id?: string }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState(id);
  const [searches, setSearches] = useState(0);
  const [wanted, shown] = [tcnIn(typed), tcnIn(id)];
  const request = useRequest({ tcn: wanted ? undefined : problem('packets-console.trail.not-a-tcn') });

  function search(): Promise<undefined> {
    if (wanted === shown) setSearches(searches + 1);
    else location.hash = `#/trail/${wanted}`;
    return Promise.resolve(undefined);
  }

  return (
    <Page title={t('packets-console.trail.title')}>
      <FormCard action={t('packets-console.trail.find')} request={request} onSubmit={search}>
        <TextInput
          {...request.control('tcn')}
          start
          label={t('cases.columns.tcn')}
          value={typed}
          onChange={setTyped}
        />
      </FormCard>
      {shown && <Trails key={searches} tcn={shown} />}
    </Page>
  );
}
