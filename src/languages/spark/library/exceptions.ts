import { cannotTell, type Fault } from "../../../machine/fault";
import type { Value } from "../../../machine/value";
import { STRING } from "../ir/standard-subtypes";
import { BOOLEAN, plain } from "../ir/types";
import type { Package } from "../scopes/package";
import { type ArrayValue, stringOf, textOf } from "../values";
import { type AdaException, ASSERTION_ERROR, messageOf, raiseWith } from "../values/exceptions";

export function assertions(unit: Package): void {
  unit.exceptions(ASSERTION_ERROR);
  const assert = (holds: boolean, message?: ArrayValue): Value => {
    const given = message && textOf(message);
    return holds || raiseWith(ASSERTION_ERROR, given);
  };
  unit.procedure("Assert", { Check: plain(BOOLEAN) }, assert);
  unit.procedure("Assert", { Check: plain(BOOLEAN), Message: plain(STRING) }, assert);
}

/** Its values are the faults that handlers catch. */
export const OCCURRENCE = plain({
  category: "private",
  name: "Exception_Occurrence",
  show: ({ details }: Fault) => (details.exception as AdaException).name,
});

export function exceptions(unit: Package): void {
  const X = OCCURRENCE;
  unit.subtypes(X);
  unit.function("Exception_Message", { X }, plain(STRING), (fault: Fault) =>
    stringOf(
      messageOf(fault) ??
        cannotTell("The compiler chooses the message of an exception that is raised without one"),
    ),
  );
  unit.function("Exception_Name", { X }, plain(STRING), ({ details }: Fault) => {
    const { name, fullName } = details.exception as AdaException;
    return stringOf(
      fullName?.toUpperCase() ?? cannotTell(`The compiler chooses the full name of \`${name}\``),
    );
  });
  unit.procedure("Reraise_Occurrence", { X }, (fault: Fault) => {
    throw fault;
  });
  unit.lacks(`Exception_Id Null_Id Exception_Name Wide_Exception_Name Wide_Wide_Exception_Name Exception_Occurrence_Access
    Null_Occurrence Raise_Exception Exception_Identity Exception_Information Save_Occurrence`);
}
