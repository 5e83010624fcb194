import { firstAnswer } from "../state/first-answer";
import { render } from "../ui/render";
import { workOffline } from "./offline";
import { Playground } from "./Playground";

export function showPlayground(): void {
  render(<Playground />);
  void firstAnswer.then(workOffline);
}
