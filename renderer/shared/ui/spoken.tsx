import { useEffect, useState, type ReactElement } from 'react';

const PAUSE_MS = 500;

/**
 * Has a screen reader say each new text once it has finished what it is saying. The region starts empty, since
 * only a change is heard, and it waits while a modal dialog is open, since nothing behind one is.
 */
export function Spoken({ text }: { text: string }): ReactElement {
  const [said, setSaid] = useState('');
  useEffect(() => {
    const timer = setInterval(() => {
      if (document.querySelector('dialog:modal')) return;
      clearInterval(timer);
      setSaid(text);
    }, PAUSE_MS);
    return () => clearInterval(timer);
  }, [text]);
  return (
    <p className="visually-hidden" aria-live="polite" aria-atomic>
      {said === text && said}
    </p>
  );
}
