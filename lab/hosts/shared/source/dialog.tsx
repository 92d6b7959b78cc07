"use client";

import { useLeaveRequest } from "@/lib/navigation";

export function Dialog() {
  const request = useLeaveRequest();
  return (
    request && (
      <div role="alertdialog" aria-label="Leave?">
        <button id="stay" type="button" onClick={request.stay}>
          Stay
        </button>
        <button id="leave" type="button" onClick={request.leave}>
          Leave
        </button>
        <button id="save-leave" type="button" onClick={request.saveAndLeave}>
          Save and leave
        </button>
      </div>
    )
  );
}
