// Run again for each file of tests. What it imports runs once in each process.

// oxlint-disable-next-line import/no-unassigned-import
import './equal-bytes.ts';
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.EFCD_SEED ?? 210) });
