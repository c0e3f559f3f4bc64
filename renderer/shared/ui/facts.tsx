import type { ReactElement } from 'react';

/** A name and its value. One with no value is left out. */
export type Fact = readonly [string, string | undefined];

export function Facts({ facts }: { facts: readonly Fact[] }): ReactElement {
  return (
    <dl className="key-facts wrapping">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
