import type { Preview } from '../../core/imaging/capture/preview.ts';

/** Holds only the newest preview, so that a slow page skips frames and never falls behind. */
export interface PreviewFeed {
  readonly show: (preview: Preview) => void;
  readonly next: () => Promise<Preview | null>;
  readonly end: () => void;
}

export function createPreviewFeed(): PreviewFeed {
  const waiting: ((preview: Preview | null) => void)[] = [];
  let unseen: Preview | undefined;
  let isOver = false;

  function hand(preview: Preview | null): void {
    unseen = undefined;
    for (const resolve of waiting.splice(0)) resolve(preview);
  }

  return {
    show(preview) {
      if (waiting.length > 0) hand(preview);
      else unseen = preview;
    },
    next: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (isOver) hand(null);
        else if (unseen) hand(unseen);
      }),
    end() {
      isOver = true;
      hand(null);
    },
  };
}
