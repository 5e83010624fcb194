import { expect, test } from "vitest";
import { loadLanguage } from "./registry";
import { parseUnwrapped } from "./wrappings";

const { parse } = await loadLanguage("dafny");

// Each answer has the marked place, the fix and the text after it.
// prettier-ignore
test.each([
  ["  ``1 + 2``  \n", "«``» Remove the fence:   1 + 2  \n"], ["``1 + 2`", "nothing"], ["x `1 + 2`", "nothing"], ["`1 + 2` x", "nothing"], ["`1 +`", "nothing"],
  ["```\n1\n```\n```\n2\n```", "«```» Remove the fence: 1\n2\n"], ["~~~~ dafny\n1\n~~~~", "«~~~~ dafny» Remove the fence: 1\n"], ["~~\n1", "nothing"], ["``` `\n1", "nothing"], ["1 + ```\n2", "nothing"],
  ["So it is:\n  ```\n1\n```\nOr else:\n```\n2\n```\nIt is so.", "«```» Keep only the code between the fences: 1\n2\n"], ["It is so:\n```\n1", "«```» Remove the fence: It is so:\n1"], ["1\n```\n2\n```", "«```» Remove the fence: 1\n2\n"],
  ["1\r```\r2", "«```» Remove the fence: 1\r2"], ["/*\n```\n*/ 1 +", "nothing"], ["1 + /*\n```\n*/", "nothing"],
  ["1. x +\n2. y", "«1.» Remove them: x +\ny"], ["1) x +\n2) y", "«1)» Remove them: x +\ny"], ["1│ x +\n2│ y", "«1│» Remove them: x +\ny"], ["1  | requires x +\n2  |   y", "«1  |» Remove them: requires x +\n  y"], ["1 |s| +\n2 |t|", "«1» Remove them: |s| +\n|t|"],
  ["\n  8 x +\n \n  9 y", "«8» Remove them: \nx +\n \ny"], ["999999 x +\n1000000 y", "nothing"], ["1 x +\n3 y", "nothing"], ["1 x +\ny", "nothing"], ["1 x y", "nothing"], ["x 1 +\n2 y y", "nothing"],
  ["9 x +\n10y", "«9» Remove them: x +\ny"], ["9 x +\n10\n11 y", "«9» Remove them: x +\n\ny"], ["1 x + +\n2 y", "«1» Remove them: x + +\ny"], ["1 + +\n2 + +", "nothing"],
  ["1 requires x\n2 - y", "«1» Remove them: requires x\n- y"], ["1 - x\n2 requires y", "«1» Remove them: - x\nrequires y"], ["1 - x\n2 - y", "nothing"], ["1\n2", "nothing"], ["1 + 1 requires x\n2 - y", "nothing"],
  [" 1 \n 2 \n 3 \n 4\n\n a\nb\n\nd\n\n", "«4» Remove them:  a\nb\n\nd\n\n"], ["1\n2\n3", "nothing"], ["1\n2\n3\na\nb\nc\nd", "nothing"], ["1\n2\na\nb", "nothing"], ["0\n1\n2\n3\na\nb\nc", "nothing"],
])("what is no part of the code in %j: %j", (source, expected) => {
  const lines = parseUnwrapped(source, parse).problems.map(({ start, end, fixes: [fix] }) =>
    `«${source.slice(start, end)}» ${fix.title}: ${source.slice(0, fix.start)}${fix.text}${source.slice(fix.end)}`);
  expect(lines.join(" | ") || "nothing").toBe(expected);
});
