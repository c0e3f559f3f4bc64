import { useState, type ReactElement } from 'react';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { openCase, useOpenCase } from '../../shared/open-case/store.ts';
import { Outcome } from './outcome.tsx';
import { Traveller } from './traveller.tsx';

/** A verdict is current only on the screen that took its prints. Every way back to it draws that screen anew. */
export function Verification(): ReactElement {
  const saved = useOpenCase((open) => open.saved);
  const isSent = saved !== undefined && statusOf(saved) !== 'draft';
  const imageId = useOpenCase((open) => open.draft.flats[0]?.imageId);
  const [openedWith] = useState(() =>
    [...openCase().draft.flats, ...openCase().draft.setAside].map((flat) => flat.imageId),
  );
  const wasTakenHere = imageId !== undefined && !openedWith.includes(imageId);
  return isSent ? <Outcome record={saved} wasTakenHere={wasTakenHere} /> : <Traveller />;
}
