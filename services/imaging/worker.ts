// The pool calls these by name. Each takes one plain value and promises a `Result`.

export * from './jobs/cards.ts';
export * from './jobs/flats.ts';
export * from './jobs/frames.ts';
export * from './jobs/inspection.ts';
export * from './steps.ts';
export * from './jobs/warm-up.ts';
