import { useNavigationGuard } from "@/lib/navigation";

export interface BlockControl {
  confirm: () => void;
  cancel: () => void;
}

interface Options {
  enabled: boolean;
  onBlock: (control: BlockControl) => void;
  /** Not in the original. Runs after Leave, as Next may keep the page for the user's return. */
  discard?: () => void;
}

/** The callback style: `onBlock` gets the means to let the navigation go on, or to end it. */
export function useNavBlocker({ enabled, onBlock, discard }: Options): void {
  useNavigationGuard({
    enabled,
    discard,
    confirm: () =>
      new Promise((answer) =>
        onBlock({ confirm: () => answer(true), cancel: () => answer(false) }),
      ),
  });
}
