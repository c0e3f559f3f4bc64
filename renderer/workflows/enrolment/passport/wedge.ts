import { MAX_ZONE_TEXT, readZone, resemblesZone } from '../../../../core/passport/zone.ts';

/** Longer than a reader pauses between keys, and shorter than it takes to move from keyboard to reader. */
const SILENCE_MS = 400;
/** A zone that does not read yet may be waiting for its next line. */
const NEXT_LINE_WAIT_MS = 1500;
/** No one types a zone this fast. */
const READER_KEY_MS = 60;
/** A line that has no fillers, and so does not yet resemble a zone. */
const FULL_LINE = /[A-Z\d<]{30}$/i;
const MODIFIERS = new Set(['Shift', 'CapsLock', 'Control', 'Alt', 'AltGraph']);

/** Keys that have come with no pause. */
interface Burst {
  text: string;
  lastAt: number;
  isZone: boolean;
  readonly target: EventTarget | null;
  readonly undo: () => void;
}

/**
 * Hears a reader that types. Keys go where they would, so that typing is never delayed, until they
 * resemble a zone. Then they are taken back, and the rest, with the reader's Enter, are kept from the page.
 */
export function listenToWedge(onZone: (text: string) => void, signal: AbortSignal): void {
  let burst: Burst | undefined;
  let silence: number | undefined;

  function finish(): void {
    const text = burst?.text ?? '';
    burst = undefined;
    onZone(text);
  }

  function onKey(event: KeyboardEvent): void {
    const { target, timeStamp } = event;
    if (MODIFIERS.has(event.key)) return;
    // The box for a zone may be typed in by hand, so only a reader's pace counts there.
    const longestPause = target instanceof HTMLTextAreaElement ? READER_KEY_MS : SILENCE_MS;
    const isStale = burst?.target !== target || timeStamp - burst.lastAt > longestPause;
    if (!burst || (isStale && !burst.isZone))
      burst = { text: '', lastAt: 0, isZone: false, target, undo: restorerOf(target) };
    const character = characterOf(event);
    const endsLine = (event.key === 'Enter' || event.key === 'Tab') && FULL_LINE.test(burst.text);
    burst.lastAt = timeStamp;
    burst.text = (burst.text + character).slice(0, MAX_ZONE_TEXT);

    if (!burst.isZone && resemblesZone(burst.text)) {
      burst.isZone = true;
      burst.undo();
    }
    if (burst.isZone || endsLine) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (burst.isZone) {
      clearTimeout(silence);
      silence = window.setTimeout(finish, readZone(burst.text).ok ? SILENCE_MS : NEXT_LINE_WAIT_MS);
    } else if (endsLine) burst.text += '\n';
    else if (character === '' && event.key !== 'Enter') burst = undefined;
  }

  addEventListener('keydown', onKey, { capture: true, signal });
  signal.addEventListener('abort', () => clearTimeout(silence));
}

function characterOf({ key, code, shiftKey, ctrlKey, metaKey, repeat }: KeyboardEvent): string {
  if (ctrlKey || metaKey || repeat) return '';
  // Readers press the keys of a US keyboard, and Canadian French layouts put an apostrophe there.
  if (code === 'Comma' && shiftKey) return '<';
  return key.length === 1 ? key : '';
}

/** Returns a function that restores a control to its present state. */
function restorerOf(control: EventTarget | null): () => void {
  const isSelect = control instanceof HTMLSelectElement;
  if (!(isSelect || control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement))
    return () => undefined;
  const { value } = control;
  return () => {
    if (control.value === value) return;
    // React watches the element's own `value`, and would not report a change made through it.
    Reflect.set(control.constructor.prototype, 'value', value, control);
    control.dispatchEvent(new Event(isSelect ? 'change' : 'input', { bubbles: true }));
  };
}
