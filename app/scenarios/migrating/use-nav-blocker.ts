import { useNavigationGuard } from "@/lib/navigation";

export interface BlockControl {
  confirm: () => void;
  cancel: () => void;
}

interface Options {
  enabled: boolean;
  onBlock: (control: BlockControl) => void;
}

/** The callback style: `onBlock` gets the means to let the navigation go on, or to end it. */
export function useNavBlocker({ enabled, onBlock }: Options): void {
  useNavigationGuard({
    enabled,
    confirm: () =>
      new Promise((answer) =>
        onBlock({ confirm: () => answer(true), cancel: () => answer(false) }),
      ),
  });
}
