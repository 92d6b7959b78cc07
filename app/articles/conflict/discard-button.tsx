import { type ReactNode, useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";
import { Button, type ButtonVariant } from "@/components/ui/button";
import { LazyAlertDialog } from "@/components/ui/lazy-alert-dialog";

interface DiscardButtonProps {
  variant?: ButtonVariant;
  title: string;
  message: string;
  confirmLabel: string;
  onConfirm: () => void;
  children: ReactNode;
}

/** A button that would destroy someone's text, and so asks first. */
export function DiscardButton(props: DiscardButtonProps): ReactNode {
  const { variant, title, message, confirmLabel, onConfirm, children } = props;
  const [isAsking, setAsking] = useState(false);

  // Next keeps a left page alive. It must not come back with its dialog open.
  useLayoutEffect(() => () => setAsking(false), []);

  function confirm(): void {
    // The dialog first gives the focus back to the form, which keeps it if its fields are rebuilt.
    flushSync(() => setAsking(false));
    onConfirm();
  }

  return (
    <>
      <Button variant={variant} onClick={() => setAsking(true)}>
        {children}
      </Button>
      <LazyAlertDialog
        open={isAsking}
        title={title}
        message={message}
        onCancel={() => setAsking(false)}
      >
        <Button variant="danger" onClick={confirm}>
          {confirmLabel}
        </Button>
      </LazyAlertDialog>
    </>
  );
}
