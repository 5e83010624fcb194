import type { Span } from "../syntax/span";
import { Fault } from "./fault";
import { LIMITS, meter } from "./limits";
import { bytesInUse } from "./memory";

type StepLimits = Pick<typeof LIMITS, "steps" | "minimumSteps" | "stepsPerCheck" | "checkSteps">;

/** Counting memory takes time, so it waits until this much may be in use. */
const MEMORY_CEILING = 1.4 * LIMITS.memory;

/** Counts the steps and the memory of one document's runs. Optional checks are counted apart, so they cannot starve a program. */
export class Budget {
  /** The checks that were given up, each with its reason. */
  readonly skipped = new Map<Span, string>();
  /** What holds values between runs. */
  readonly holders: object[] = [];
  private nextCount = meter.allocated + MEMORY_CEILING;
  private granted = 0;
  private limit: number;
  private checkSteps = 0;
  /** The step count at which the check under way began. */
  private checkStart: number | undefined;

  constructor(private readonly limits: StepLimits = LIMITS) {
    this.limit = limits.steps;
  }

  /** All steps so far, those of checks included. */
  get used(): number {
    return this.granted;
  }

  /** The share used, from 0 to 1. */
  get progress(): number {
    return Math.min(1, (this.granted - this.checkSteps) / this.limits.steps);
  }

  startRun(): void {
    this.limit = Math.max(this.limits.steps, this.granted - this.checkSteps + this.limits.minimumSteps);
  }

  /** Fills the meter. Returns false if nothing is left for what is running. */
  open(steps: number): boolean {
    this.granted += steps;
    meter.fuel = steps;
    this.setFloor();
    return meter.floor < steps;
  }

  /** @param besides The bytes that the run uses apart from its values. */
  isMemoryInDoubt(besides: number): boolean {
    return meter.allocated + besides > this.nextCount;
  }

  /** @param spare The bytes of the roots that are only room to grow. */
  checkMemory(roots: object[], besides: number, spare: number): void {
    const bytes = besides - spare + bytesInUse([...roots, ...this.holders], LIMITS.memory - besides + spare);
    this.nextCount = meter.allocated + besides + MEMORY_CEILING - Math.min(bytes, LIMITS.memory);
    if (bytes > LIMITS.memory)
      throw new Fault("limit", "This needs more memory than Fixity allows", {
        note: `A run can keep about ${LIMITS.memory / 1e6} MB of values.`,
      });
  }

  close(): void {
    this.granted -= meter.fuel;
    meter.fuel = 0;
    meter.floor = -Infinity;
  }

  /** Returns false if the check is not worth starting. */
  startCheck(at: Span): boolean {
    if (this.checkSteps > this.limits.checkSteps && !this.skipped.has(at)) {
      this.skipped.set(at, "Earlier checks used up the steps that Fixity allows");
    }
    if (this.skipped.has(at)) return false;
    this.checkStart = this.granted - meter.fuel;
    this.setFloor();
    return true;
  }

  endCheck(): void {
    this.checkSteps += this.granted - meter.fuel - (this.checkStart ?? 0);
    this.checkStart = undefined;
    this.setFloor();
  }

  private setFloor(): void {
    const end =
      this.checkStart === undefined
        ? this.limit + this.checkSteps
        : this.checkStart + this.limits.stepsPerCheck;
    meter.floor = this.granted - end;
  }
}
