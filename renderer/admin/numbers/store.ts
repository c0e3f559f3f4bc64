import { create } from 'zustand';
import type { Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';

export const useNumberWarnings = create<{ warnings: readonly Problem[] }>(() => ({ warnings: [] }));

export async function refreshNumberWarnings(): Promise<void> {
  const answer = await host.numberWarnings();
  useNumberWarnings.setState({ warnings: answer.ok ? answer.value : [] });
}
