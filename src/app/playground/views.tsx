import { render } from "../ui/render";
import { firstResult } from "../views/result/first-result";
import { workOffline } from "./offline";
import { Playground } from "./Playground";

export function showPlayground(): void {
  render(<Playground />);
  void firstResult().then(workOffline);
}
