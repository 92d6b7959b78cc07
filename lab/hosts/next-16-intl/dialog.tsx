"use client";

import { Button, Modal } from "@mantine/core";
import { useLeaveRequest } from "@/lib/navigation";

export function Dialog() {
  const request = useLeaveRequest();
  if (!request) return null;
  return (
    <Modal opened onClose={request.stay} title="Leave without saving?">
      <Button id="stay" onClick={request.stay} data-autofocus>
        Stay
      </Button>
      <Button id="leave" onClick={request.leave}>
        Leave
      </Button>
      <Button id="save-leave" onClick={request.saveAndLeave}>
        Save and leave
      </Button>
    </Modal>
  );
}
