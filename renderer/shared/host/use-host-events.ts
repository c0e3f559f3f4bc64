import { useEffect, useEffectEvent } from 'react';
import type { HostEvent } from '../../../core/host.ts';
import { host } from './host.ts';

/** Hears the host for as long as the component is shown. */
export function useHostEvents(listener: (event: HostEvent) => void): void {
  const hear = useEffectEvent(listener);
  useEffect(() => host.subscribe((event) => hear(event)), []);
}
