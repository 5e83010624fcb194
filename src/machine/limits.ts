import { Fault } from "./fault";

/** A step is about the work of adding two small integers. All else that a run does is charged by the time that it takes. */
export const LIMITS = {
  /** For all of a document's expressions together. */
  steps: 300_000_000,
  /** What an expression still gets when earlier ones have used everything up. */
  minimumSteps: 1_000_000,
  /** For one optional check, and for all of them together. They do not count as `steps`. */
  stepsPerCheck: 5_000_000,
  checkSteps: 100_000_000,
  callDepth: 2_500_000,
  stackSlots: 30_000_000,
  /** In bytes, for the values that a run can still reach and its calls. */
  memory: 200_000_000,
  elements: 10_000_000,
  integerBits: 2 ** 22,
  outputLength: 2_000_000,
  valueLength: 4_000_000,
};

/** The running machine's steps. It is shared so that primitives can pay without being handed the machine. */
export const meter = {
  /** Steps until the machine next pauses. */
  fuel: 0,
  /** How far below zero `fuel` may go before the budget is spent. */
  floor: -Infinity,
  /** At most so many bytes have ever been allocated. It says when to count those in use. */
  allocated: 0,
};

/** Primitives call this before work or allocation that grows with their operands. */
export function charge(steps: number, bytes = 4 * steps): void {
  meter.allocated += bytes;
  if ((meter.fuel -= steps) < meter.floor) throw outOfSteps();
}

export function outOfSteps(): Fault {
  return new Fault("limit", "This takes more steps than Fixity allows", { note: "It may never end." });
}

export function checkElements(count: number | bigint): void {
  if (count > LIMITS.elements)
    throw beyond(`A collection can hold up to ${figure(LIMITS.elements)} elements in Fixity`);
}

export function beyond(message: string): Fault {
  return new Fault("limit", message);
}

export function figure(count: number): string {
  return count.toLocaleString("en-US");
}
