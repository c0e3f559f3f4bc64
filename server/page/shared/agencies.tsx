import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import type { Choice } from '../../../renderer/shared/ui/choices.tsx';
import { useHostData, WhenLoaded, type HostData } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import type { CentralAgency } from '../../settings/agencies.ts';
import { call } from './call.ts';

const readAgencies = (): Promise<Result<CentralAgency[]>> => call('listAgencies', undefined);

export const agencyChoice = ({ identifier, name }: CentralAgency): Choice => ({
  value: identifier,
  label: name === identifier ? name : `${name} (${identifier})`,
});

export function useAgencies(): { data: HostData<CentralAgency[]>; agencies: CentralAgency[] } {
  const data = useHostData(readAgencies);
  return { data, agencies: data.result?.ok ? data.result.value : [] };
}

/** Stations and accounts belong to an agency, so without one it says where to begin. */
export function WhenAnyAgency({
  data,
  children,
}: {
  data: HostData<CentralAgency[]>;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const none = (
    <Notice tone="info">
      {t('settings-console.agencies.needed')} <a href="#/agencies">{t('agencies.add')}</a>
    </Notice>
  );
  return <WhenLoaded data={data}>{(agencies) => (agencies.length > 0 ? children : none)}</WhenLoaded>;
}
