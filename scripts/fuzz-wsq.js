// Builds the WSQ decoder with libFuzzer, ASan and UBSan, and runs it. It needs clang and its runtime.

import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './terminal.js';

const NATIVE = join(ROOT, 'native');
const FLAGS = [
  '-std=c++17',
  '-O2',
  '-gline-tables-only',
  '-fsanitize=fuzzer,address,undefined',
  '-fno-sanitize-recover=all',
  `-I${NATIVE}`,
];

/**
 * Tells whether it ran for `seconds` without a finding. The program, its corpus and any finding stay in `folder`.
 * @param {number} seconds
 * @param {string} folder
 */
export function fuzzWsq(seconds, folder) {
  /** @type {(program: string, args: string[]) => boolean} */
  const run = (program, args) => {
    const { error, status } = spawnSync(program, args, { cwd: folder, stdio: 'inherit' });
    if (error) console.error(`Cannot run ${program}: ${error.message}`);
    return status === 0;
  };
  const hasAvx2Table = process.arch === 'x64';
  const sources = [
    join(ROOT, 'test/fuzz/wsq-decoder.cc'),
    ...['dispatch.cc', 'portable.cc'].map((name) => join(NATIVE, 'simd', name)),
    ...readdirSync(join(NATIVE, 'codec'))
      .filter((name) => name.endsWith('.cc'))
      .map((name) => join(NATIVE, 'codec', name)),
    ...(hasAvx2Table ? ['-DEFCD_AVX2', 'avx2.o'] : []),
  ];
  const limits = [`-max_total_time=${seconds}`, '-max_len=4096', '-timeout=25'];

  mkdirSync(join(folder, 'corpus'), { recursive: true });
  return (
    (!hasAvx2Table || run('clang++', [...FLAGS, '-mavx2', '-mfma', '-c', join(NATIVE, 'simd/avx2.cc')])) &&
    run('clang++', [...FLAGS, ...sources, '-o', 'wsq-decoder']) &&
    run(join(folder, 'wsq-decoder'), [...limits, '-print_final_stats=1', 'corpus'])
  );
}
