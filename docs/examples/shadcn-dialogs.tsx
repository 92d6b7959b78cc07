"use client";

import { type MouseEvent, type ReactNode, useRef, useState } from "react";
import { guardClose, useLeaveRequest, useNavigationGuard } from "@/lib/navigation";
import {
  AlertDialog,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogFooter,
  AlertDialogTitle,
} from "./ui/alert-dialog";
import { Dialog, DialogContent, DialogTitle, DialogTrigger } from "./ui/dialog";

export function LeaveQuestion(): ReactNode {
  const request = useLeaveRequest();
  const opener = useRef<Element | null>(null);
  if (!request) return null;

  const leave = (event: MouseEvent): void => {
    // Otherwise the button also closes the dialog, which means Stay.
    event.preventDefault();
    request.leave();
  };

  return (
    <AlertDialog open onOpenChange={request.stay}>
      <AlertDialogContent
        // With no trigger, Radix does not know where to return the focus.
        onOpenAutoFocus={() => {
          opener.current = document.activeElement;
        }}
        onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
      >
        <AlertDialogTitle>Leave without saving?</AlertDialogTitle>
        <AlertDialogDescription>
          {request.message ?? "Your changes will be lost."}
        </AlertDialogDescription>
        <AlertDialogFooter>
          <AlertDialogCancel>Stay</AlertDialogCancel>
          <AlertDialogAction onClick={leave}>Leave</AlertDialogAction>
        </AlertDialogFooter>
      </AlertDialogContent>
    </AlertDialog>
  );
}

export function CommentDialog(): ReactNode {
  const [open, setOpen] = useState(false);
  const [text, setText] = useState("");
  const content = useRef<HTMLDivElement>(null);
  useNavigationGuard({ enabled: text !== "", element: content, discard: () => setText("") });

  return (
    <Dialog open={open} onOpenChange={guardClose(setOpen)}>
      <DialogTrigger>Add a comment</DialogTrigger>
      <DialogContent ref={content} aria-describedby={undefined}>
        <DialogTitle>New comment</DialogTitle>
        <textarea aria-label="Comment" value={text} onChange={(e) => setText(e.target.value)} />
      </DialogContent>
    </Dialog>
  );
}
