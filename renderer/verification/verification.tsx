import type { ReactElement } from 'react';
import { statusOf } from '../../core/cases/dialogue.ts';
import { useOpenCase } from '../open-case/store.ts';
import { Outcome } from './outcome.tsx';
import { Traveller } from './traveller.tsx';
import './verification.css';

export function Verification(): ReactElement {
  const saved = useOpenCase((open) => open.saved);
  return saved && statusOf(saved) !== 'draft' ? <Outcome record={saved} /> : <Traveller />;
}
