import type { Slap } from './slaps.ts';

const share = (part: number, whole: number) =>
  `${part} of ${whole}` + (whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : '');

/** Counts the boxes within tolerance, and the warnings on flats with and without a wrong box. */
export class Tally {
  private labels = 0;
  private misses = 0;
  private readonly right = { flats: 0, warned: 0 };
  private readonly wrong = { flats: 0, warned: 0 };

  add(slap: Slap, misses: number, isWarned = false) {
    this.labels += slap.fingers.length;
    this.misses += misses;
    const kind = misses > 0 ? this.wrong : this.right;
    kind.flats++;
    if (isWarned) kind.warned++;
  }

  get accuracy() {
    return 1 - this.misses / this.labels;
  }

  describeBoxes() {
    return share(this.labels - this.misses, this.labels);
  }

  describeWarnings() {
    const { right, wrong } = this;
    return `warned on ${share(wrong.warned, wrong.flats)} flats with a wrong box, ${share(right.warned, right.flats)} without`;
  }
}
