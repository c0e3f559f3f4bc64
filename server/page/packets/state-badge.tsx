import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Badge, type Tone } from '../../../renderer/shared/ui/notice.tsx';
import type { PacketState } from '../../database/tables/packets.ts';

const TONES: Partial<Record<PacketState, Tone>> = {
  unknown: 'warning',
  bounced: 'error',
  rejected: 'error',
  answered: 'success',
};

/** In a station's words, where it has them. */
export function StateBadge({ state }: { state: PacketState }): ReactElement {
  const { t } = useTranslation();
  return (
    <Badge tone={TONES[state] ?? 'info'}>
      {t([`packets-console.states.${state}`, `cases.statuses.${state}`])}
    </Badge>
  );
}
