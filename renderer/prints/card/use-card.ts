import { useEffect, useRef, useState } from 'react';
import { takeFlat } from '../../../core/cases/editing/attempts.ts';
import { marksOn } from '../../../core/cases/editing/flats.ts';
import type { CardView } from '../../../core/contract/cards.ts';
import { fingersIn } from '../../../core/fingers/missing.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import type { Region } from '../../../core/imaging/cards/region.ts';
import { fail, type Problem, type Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { edit, ensureSaved } from '../../shared/open-case/editing.ts';
import { openCase } from '../../shared/open-case/store.ts';
import { runTask } from '../../shared/open-case/tasks.ts';
import { readImageFile } from '../../shared/ui/read-file.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';

interface CardState {
  /** With the regions as the officer has placed them. */
  view?: CardView;
  work?: 'opening' | 'turning' | 'cutting';
  /** The share of the regions that have been cut. */
  fraction?: number;
  problem?: Problem;
}

interface Card extends CardState {
  /** Opens another file, in place of one that was refused. */
  replace: (file: File) => void;
  move: (region: Region) => void;
  turn: (clockwise: boolean) => Promise<void>;
  /** Stops at the first region that is refused. Gives the flats that were taken. */
  cut: (regions: readonly Region[]) => Promise<FlatPosition[]>;
  /** Drops the region that is being cut, and cuts no more. Those already taken stay. */
  stop: () => void;
}

async function open(file: File, signal: AbortSignal): Promise<Result<CardView>> {
  const contents = await readImageFile(file);
  if (!contents.ok) return contents;
  // A card that is no longer wanted must not take the place of the next.
  return signal.aborted ? fail('card.closed') : host.openCard({ file: contents.value });
}

async function takeRegion(cardId: string, region: Region, signal: AbortSignal): Promise<Problem | undefined> {
  // The host compares each region with the flats in the saved draft.
  const unsaved = await ensureSaved();
  if (unsaved || signal.aborted) return unsaved;
  const { caseId, draft } = openCase();
  const flat = await host.cutCard({ caseId, cardId, region, missing: fingersIn(draft.missing) });
  if (signal.aborted) return undefined;
  if (!flat.ok) return flat.error;
  edit(takeFlat(flat.value, marksOn(draft, region.position)));
  return undefined;
}

/** Keeps a scanned card open in the host for as long as it is shown. */
export function useCard(firstFile: File): Card {
  const [file, setFile] = useState(firstFile);
  const [state, setState] = useState<CardState>({ work: 'opening' });
  const { view } = state;
  const cutting = useRef<AbortController>(undefined);

  useEffect(() => {
    const shown = new AbortController();
    const opening = open(file, shown.signal);
    void opening.then((card) => {
      if (!shown.signal.aborted) setState(card.ok ? { view: card.value } : { problem: card.error });
    });
    return () => {
      shown.abort();
      void opening.then(async (card) => {
        if (card.ok) await host.closeCard({ cardId: card.value.cardId });
      });
    };
  }, [file]);

  function replace(another: File): void {
    setFile(another);
    setState({ work: 'opening' });
  }

  function move(region: Region): void {
    if (!view || state.work) return;
    const regions = view.regions.map((each) => (each.position === region.position ? region : each));
    setState({ ...state, view: { ...view, regions } });
  }

  async function turn(clockwise: boolean): Promise<void> {
    if (!view || state.work) return;
    setState({ view, work: 'turning' });
    const card = await host.turnCard({ cardId: view.cardId, clockwise });
    setState(card.ok ? { view: card.value } : { view, problem: card.error });
  }

  async function cut(regions: readonly Region[]): Promise<FlatPosition[]> {
    if (!view) return [];
    cutting.current = new AbortController();
    const { signal } = cutting.current;
    const taken: FlatPosition[] = [];
    let problem: Problem | undefined;
    for (const region of regions) {
      setState({ view, work: 'cutting', fraction: taken.length / regions.length });
      problem = await unlessCancelled(takeRegion(view.cardId, region, signal), signal);
      if (problem || signal.aborted) break;
      taken.push(region.position);
    }
    setState({ view, problem });
    return taken;
  }

  return {
    ...state,
    replace,
    move,
    turn,
    cut: (regions) => runTask(() => cut(regions)),
    stop: () => cutting.current?.abort(),
  };
}
