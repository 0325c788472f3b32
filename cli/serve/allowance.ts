/** A token bucket: so much at once, and so much more for each second that passes. */
export class Allowance {
  private left: number;
  private lastMs: number;

  constructor(
    private readonly atOnce: number,
    private readonly perSecond: number,
    private readonly nowMs: () => number = () => performance.now(),
  ) {
    this.left = atOnce;
    this.lastMs = nowMs();
  }

  /** False, and nothing is spent, if there is not that much left. */
  spend(amount: number): boolean {
    const now = this.nowMs();
    this.left = Math.min(this.atOnce, this.left + ((now - this.lastMs) * this.perSecond) / 1000);
    this.lastMs = now;
    if (amount > this.left) return false;
    this.left -= amount;
    return true;
  }
}
