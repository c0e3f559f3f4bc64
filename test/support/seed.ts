import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.EFCD_SEED ?? 210) });
