import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { Notice } from '../../shared/ui/notice.tsx';

/** Nothing is said of the practice scanner, which takes no real finger. */
export function spoofCheckOf({
  kind,
  takes,
  checksSpoofs,
}: ScannerInfo): 'on' | 'off' | 'unknown' | undefined {
  if (kind === 'practice') return undefined;
  if (takes === 'fingers' || checksSpoofs === false) return 'off';
  return checksSpoofs ? 'on' : 'unknown';
}

/** Tells the officer when the scanner in use would not notice an artificial finger. */
export function SpoofNotice(): ReactNode {
  const { t } = useTranslation();
  const scanner = useScanner();
  const isOff = scanner && spoofCheckOf(scanner) === 'off';
  return isOff && <Notice tone="warning">{t('devices.spoof-check.off')}</Notice>;
}
