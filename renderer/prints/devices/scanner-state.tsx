import type { TFunction } from 'i18next';
import { ScanLine, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import { useIsScannerLost, useScanner } from '../../shared/station/devices.ts';

export function scannerName(t: TFunction, { kind, equipment }: ScannerInfo): string {
  return kind === 'practice' ? t('devices.practice-name') : equipment.model;
}

export function ScannerState(): ReactElement {
  const { t } = useTranslation();
  const scanner = useScanner();
  const absence = useIsScannerLost() ? 'devices.lost' : 'devices.none';
  // An <output> would give no name to the link that holds it.
  return (
    <span aria-live="polite">
      {scanner ? <ScanLine /> : <Unplug />} {scanner ? scannerName(t, scanner) : t(absence)}
    </span>
  );
}
