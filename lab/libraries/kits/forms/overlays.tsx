// One form in each kit's modal or drawer, with `guardClose` as its only line for the guard.
import { Drawer } from "@base-ui/react/drawer";
import { useState } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { Drawer as Vaul } from "vaul";
import { GuardedForm } from "@/components/guarded-form";
import { AlertDialog } from "@/components/ui/alert-dialog";
import { guardClose } from "@/lib/navigation";

const screen = { position: "fixed", inset: 0 };
const sheet = { position: "fixed", inset: "auto 0 0", height: 400, background: "white" };

const inOverlay = (Overlay) => (props) => {
  const [open, setOpen] = useState(false);
  return (
    <>
      {/* The stage has no style sheet, so this lifts the Radix dialog above the kit's. */}
      <style>{"div[data-modal-question] { position: fixed; inset: 0; z-index: 1 }"}</style>
      <button type="button" onClick={() => setOpen(true)}>
        Open
      </button>
      <Overlay open={open} onOpenChange={guardClose(setOpen)}>
        <p style={{ height: 60 }}>Handle</p>
        <GuardedForm {...props}>
          <input aria-label="Title" name="title" />
        </GuardedForm>
      </Overlay>
    </>
  );
};

export const AriaModal = inOverlay(({ open, onOpenChange, children }) => (
  <ModalOverlay isOpen={open} onOpenChange={onOpenChange} isDismissable style={screen}>
    <Modal style={sheet}>
      <Dialog aria-label="Editor">{children}</Dialog>
    </Modal>
  </ModalOverlay>
));

export const AriaModalUnderRadix = (props) => <AriaModal {...props} />;
AriaModalUnderRadix.dialog = AlertDialog;

export const BaseDrawer = inOverlay(({ children, ...root }) => (
  <Drawer.Root {...root}>
    <Drawer.Portal>
      <Drawer.Backdrop style={screen} />
      <Drawer.Viewport style={screen}>
        <Drawer.Popup
          aria-label="Editor"
          style={{ ...sheet, transform: "translateY(var(--drawer-swipe-movement-y))" }}
        >
          {children}
        </Drawer.Popup>
      </Drawer.Viewport>
    </Drawer.Portal>
  </Drawer.Root>
));

export const VaulDrawer = inOverlay(({ children, ...root }) => (
  <Vaul.Root {...root}>
    <Vaul.Portal>
      <Vaul.Overlay style={screen} />
      <Vaul.Content aria-describedby={undefined} style={sheet}>
        <Vaul.Title>Editor</Vaul.Title>
        {children}
      </Vaul.Content>
    </Vaul.Portal>
  </Vaul.Root>
));
