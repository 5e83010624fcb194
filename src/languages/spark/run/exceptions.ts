import { cannotTell, fail, type FaultDetails } from "../../../machine/fault";

export interface AdaException {
  name: string;
}

export const CONSTRAINT_ERROR: AdaException = { name: "Constraint_Error" };
export const PROGRAM_ERROR: AdaException = { name: "Program_Error" };
export const ASSERTION_ERROR: AdaException = { name: "Assertion_Error" };

export function raise(exception: AdaException, message: string, details: FaultDetails = {}): never {
  const note = [details.note, `This raises \`${exception.name}\`.`].join(" ").trim();
  return fail(message, { ...details, exception, note });
}

export function failCheck(message: string, note?: string): never {
  return raise(CONSTRAINT_ERROR, message, { note });
}

export function hasNoValue(what: string): never {
  return cannotTell(`${what} is read before it has a value`);
}
