import { expect, test } from "vitest";
import { afterEdit } from "./folds";

const spanIn = (marked) => ({ kind: "call", start: marked.indexOf("«"), end: marked.indexOf("»") - 1 });
const plain = (marked) => marked.replace(/[«»]/g, "");

test.each([
  ["«f(1)» + 2", "«f(1)» + 23"],
  ["1 + «f(1)»", "100 + «f(1)»"],
  ["«f(1)» + 2", "«f(1, 2)» + 2"],
  ["«f(1)»", "f(0) + «f(1)»"],
  ["f(0) + «f(1)»", "«f(1)»"],
  ["1 + «f(1)»", "1 + 2"],
])("a fold in %s becomes %s", (before, after) => {
  const folds = after.includes("«") ? [spanIn(after)] : [];
  expect(afterEdit([spanIn(before)], plain(before), plain(after))).toEqual(folds);
});
