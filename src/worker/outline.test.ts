import { expect, test } from "vitest";
import { Pipeline } from "../analysis/pipeline";
import { LANGUAGES, loadLanguage } from "../analysis/registry";
import { Outline, packOutline } from "./outline";

test.each(LANGUAGES)("every node of $name's examples unpacks as it was", async ({ id }) => {
  const frontEnd = await loadLanguage(id);
  for (const { source } of frontEnd.profile.examples) {
    const nodes = new Pipeline(frontEnd, source).finish().snapshot().outline;
    const outline = new Outline(structuredClone(packOutline(nodes)));
    expect(Array.from({ length: outline.length }, (_, index) => outline.node(index))).toEqual(nodes);
  }
});
