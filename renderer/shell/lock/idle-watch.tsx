import { LockKeyhole } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { host } from '../../shared/host/host.ts';

/** Much less than the shortest idle time, which is a minute. */
const REPORT_EVERY_MS = 5000;

/** Not a mere movement of the mouse, which a knock on the desk can cause. */
const GESTURES = ['keydown', 'click', 'wheel'] as const;

/** Tells the host that the operator is still here, and shows its warning when they seem not to be. */
export function IdleWatch(): ReactNode {
  const [seconds, setSeconds] = useState<number>();

  useEffect(() => {
    const watching = new AbortController();
    let nextReportAt = 0;

    function noteActivity(): void {
      if (performance.now() < nextReportAt) return;
      nextReportAt = performance.now() + REPORT_EVERY_MS;
      setSeconds(undefined);
      void host.noteActivity();
    }

    // A click that a script makes does not show that anyone is present.
    const noteGesture = ({ isTrusted }: Event): void => (isTrusted ? noteActivity() : undefined);
    for (const gesture of GESTURES)
      addEventListener(gesture, noteGesture, { capture: true, passive: true, signal: watching.signal });
    const unsubscribe = host.subscribe((event) => {
      if (event.kind === 'pedal' || event.kind === 'text-read') noteActivity();
      if (event.kind !== 'lock-warning') return;
      nextReportAt = 0;
      setSeconds(event.seconds);
    });
    return () => {
      watching.abort();
      unsubscribe();
    };
  }, []);

  return seconds !== undefined && <Warning seconds={seconds} />;
}

/** Takes no focus, so that a key pressed to dismiss it still goes where it was meant to. */
function Warning({ seconds }: { seconds: number }): ReactElement {
  const { t } = useTranslation();
  const [left, setLeft] = useState(seconds);
  const warning = useRef<HTMLDivElement>(null);

  // Only a popover can stand above an open dialog.
  useEffect(() => warning.current?.showPopover(), []);

  useEffect(() => {
    const end = performance.now() + seconds * 1000;
    const ticking = setInterval(
      () => setLeft(Math.max(0, Math.round((end - performance.now()) / 1000))),
      1000,
    );
    return () => clearInterval(ticking);
  }, [seconds]);

  return (
    <div ref={warning} className="lock-warning" popover="manual">
      <LockKeyhole />
      <div>
        <strong role="timer">{t('lock.countdown', { count: left })}</strong>
        <p role="alert">{t('lock.warning')}</p>
      </div>
      {/* It needs no handler, since any click counts as activity. */}
      <button className="button primary">{t('lock.stay')}</button>
    </div>
  );
}
