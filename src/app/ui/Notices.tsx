import { X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, type Notice, type NoticeTopic, useNotices } from "../state/notices";
import { Message } from "./Message";
import "./notices.css";
import { ToneIcon } from "./ToneIcon";

export function Notices(): ReactNode {
  const notices = Object.entries(useNotices()) as [NoticeTopic, Notice | undefined][];
  return (
    <div className="notices" aria-live="polite">
      {notices.map(([topic, notice]) => notice && <NoticeBar key={topic} topic={topic} {...notice} />)}
    </div>
  );
}

function NoticeBar({ topic, tone, message, action }: Notice & { topic: NoticeTopic }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === "info" ? "status" : "alert"}>
      <ToneIcon tone={tone} />
      <p>
        <Message text={message} />
      </p>
      {action && (
        <button className="button small" onClick={action.run}>
          {action.title}
        </button>
      )}
      <button className="button quiet small icon" aria-label="Dismiss" onClick={() => dismiss(topic)}>
        <X />
      </button>
    </div>
  );
}
