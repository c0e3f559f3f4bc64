import type { ComponentType } from 'react';
import type { ConsoleRight } from '../../http/operation.ts';

export interface ConsolePage {
  /** Its address is `#/NAME`, or `#/NAME/ID` for one item. */
  readonly name: string;
  /** A locale key. */
  readonly title: string;
  readonly right: ConsoleRight;
  readonly Component: ComponentType<{ id?: string }>;
}
