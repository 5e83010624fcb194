/** For one claim. */
const TOTAL = 2000;
/** How much more of everything there is for those who want to try longer. */
const PATIENCE = 20;

/**
 * The work that one claim may take: its encodings, the lemmas that it needs, its search and its runs. Work is counted in Z3's
 * units and the machine's steps, and converted at fixed rates to the milliseconds that those usually take. No clock is read, so a
 * busy machine comes to the same verdicts.
 */
export class Allowance {
  /** Something was cut short or left out, so trying longer may help. */
  fellShort = false;
  /** The factor for each of the usual limits. */
  readonly scale: number;
  private left: number;

  constructor(readonly isPatient = false) {
    this.scale = isPatient ? PATIENCE : 1;
    this.left = TOTAL * this.scale;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** What is left, apart from a reserve for later attempts. */
  available(reserve = 0): number {
    return Math.max(0, this.left - reserve * this.scale);
  }

  spend(milliseconds: number): void {
    this.left -= milliseconds;
  }
}

/** Ends an encoding that still has side goals to ask about. */
export class AllowanceSpent extends Error {}
