import { cannotTell, fail, Fault, type FaultDetails } from "../../../machine/fault";

export interface AdaException {
  name: string;
  /** With the units around it, if Fixity can tell them. */
  fullName?: string;
}

export const CONSTRAINT_ERROR: AdaException = { name: "Constraint_Error", fullName: "Constraint_Error" };
export const PROGRAM_ERROR: AdaException = { name: "Program_Error", fullName: "Program_Error" };
export const ASSERTION_ERROR: AdaException = {
  name: "Assertion_Error",
  fullName: "Ada.Assertions.Assertion_Error",
};

export function raise(exception: AdaException, message: string, details: FaultDetails = {}): never {
  const note = [details.note, `This raises \`${exception.name}\`.`].join(" ").trim();
  return fail(message, { ...details, exception, note });
}

const messages = new WeakMap<Fault, string>();

/** What a `raise` does. */
export function raiseWith(exception: AdaException, message: string | undefined): never {
  const fault = new Fault(
    "runtime",
    `\`${exception.name}\` is raised${message === undefined ? "" : `: ${message}`}`,
    { exception },
  );
  // GNAT keeps only so much.
  if (message !== undefined) messages.set(fault, message.slice(0, 200));
  throw fault;
}

/** The message that the program gave the exception. */
export function messageOf(fault: Fault): string | undefined {
  return messages.get(fault);
}

export function failCheck(message: string, note?: string): never {
  return raise(CONSTRAINT_ERROR, message, { note });
}

export function hasNoValue(what: string): never {
  return cannotTell(`${what} is read before it has a value`);
}
