// Checks whether each part of a station is ready, for an administrator who is putting it into service.

import { hasPeriod } from '../../../core/cases/retention/policy.ts';
import type { Directory } from '../../../core/contract/accounts.ts';
import type { BackupsView } from '../../../core/contract/backups.ts';
import type { CentralStatus } from '../../../core/contract/central.ts';
import type { NumbersView, Series } from '../../../core/contract/numbers.ts';
import type { RetentionView } from '../../../core/contract/retention.ts';
import type { TransportView } from '../../../core/contract/transport.ts';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import { MAX_DCN_SEQUENCE, MAX_TCN_SEQUENCE } from '../../../core/profiles/rcmp/control-numbers.ts';

export interface ReadinessCheck {
  /** `info` marks something that may need no change. */
  readonly tone: 'success' | 'info' | 'warning' | 'error';
  /** A locale key under `settings.readiness`. */
  readonly key: string;
  readonly params?: Record<string, string | number>;
}

export function accountsReadiness({ accounts }: Directory): ReadinessCheck {
  const count = accounts.filter(({ isDisabled }) => !isDisabled).length;
  return count > 1
    ? { tone: 'success', key: 'accounts', params: { count } }
    : { tone: 'warning', key: 'alone' };
}

export function numbersReadiness({ heldSince, series }: NumbersView, own: Series): ReadinessCheck {
  if (heldSince) return { tone: 'error', key: 'held' };
  const { tcn, dcn } = series.find(({ agency, mode }) => agency === own.agency && mode === own.mode)!;
  const isWidest =
    (tcn.first === 1 && tcn.last === MAX_TCN_SEQUENCE) || (dcn.first === 1 && dcn.last === MAX_DCN_SEQUENCE);
  return isWidest
    ? { tone: 'info', key: 'widest' }
    : { tone: 'success', key: 'range', params: { first: tcn.first, last: tcn.last } };
}

export function transportReadiness({ settings: { kind } }: TransportView): ReadinessCheck {
  return kind === 'none'
    ? { tone: 'warning', key: 'by-hand' }
    : { tone: 'success', key: 'transport', params: { kind } };
}

export function centralReadiness({ problems }: CentralStatus): ReadinessCheck {
  return problems.length > 0 ? { tone: 'warning', key: 'out-of-step' } : { tone: 'success', key: 'joined' };
}

export function devicesReadiness(scanner?: ScannerInfo): ReadinessCheck {
  return scanner && scanner.kind !== 'practice'
    ? { tone: 'success', key: 'scanner', params: { model: scanner.equipment.model } }
    : { tone: 'warning', key: 'no-scanner' };
}

export function backupReadiness({ schedule, lastFailure, damage }: BackupsView): ReadinessCheck {
  if (lastFailure) return { tone: 'error', key: 'backup-failed' };
  if (damage.length > 0) return { tone: 'error', key: 'backup-damage' };
  return schedule
    ? { tone: 'success', key: 'schedule', params: { count: schedule.everyHours } }
    : { tone: 'warning', key: 'no-schedule' };
}

export function retentionReadiness({ policy, clockJumpedFrom }: RetentionView): ReadinessCheck {
  if (clockJumpedFrom) return { tone: 'error', key: 'paused' };
  return hasPeriod(policy) ? { tone: 'success', key: 'periods' } : { tone: 'warning', key: 'no-period' };
}
