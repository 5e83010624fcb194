import type { ReactNode } from "react";
import { ToneIcon } from "../../ui/ToneIcon";

interface Props {
  status: string;
  /** Takes the place of the status. */
  failure: string | undefined;
  /** Its progress and its buttons. */
  children: ReactNode;
}

/** The head of Prove and of Test. */
export function StatusBar({ status, failure, children }: Props): ReactNode {
  return (
    <div className="prove-bar">
      {failure === undefined ? (
        <p role="status">{status}</p>
      ) : (
        <p key="failure" className="prove-failure error" role="alert">
          <ToneIcon tone="error" /> {failure}
        </p>
      )}
      {children}
    </div>
  );
}
