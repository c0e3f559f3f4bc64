import { useEffect, useEffectEvent } from 'react';
import type { PedalAction } from '../../../core/devices/devices.ts';
import { host } from '../../shared/host/host.ts';

/** Side by side, like the pedals. Function keys cannot be pressed by accident while typing. */
export const PEDAL_KEYS: Readonly<Record<PedalAction, string>> = {
  retake: 'F2',
  capture: 'F3',
  accept: 'F4',
};

/** Acts on a pedal or its key, unless a dialog has the officer's attention. */
export function usePedal(action: PedalAction, act: () => void): void {
  const onPress = useEffectEvent(() => {
    if (!document.querySelector('dialog[open]')) act();
  });

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== PEDAL_KEYS[action] || event.altKey || event.ctrlKey) return;
      event.preventDefault();
      if (!event.repeat) onPress();
    }
    addEventListener('keydown', onKeyDown);
    const unsubscribe = host.subscribe((event) => {
      if (event.kind === 'pedal' && event.action === action) onPress();
    });
    return () => {
      removeEventListener('keydown', onKeyDown);
      unsubscribe();
    };
  }, [action]);
}
