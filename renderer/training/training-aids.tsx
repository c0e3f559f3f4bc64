import type { ReactNode } from 'react';

export function TrainingAids(): ReactNode {
  return null;
}
