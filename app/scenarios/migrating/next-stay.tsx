import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { type Confirm, confirmWith } from "@/lib/navigation";

export { useRouter as useStayRouter } from "next/navigation";
export {
  confirmLeave as checkStayGuards,
  useIsGuarded as useStayBlocked,
  useNavigationGuard as useStay,
} from "@/lib/navigation";

type StayLinkProps = ComponentProps<typeof Link> & { guardConfirm?: Confirm };

/** Needed only for `guardConfirm`: a stock `Link` is guarded already. */
export function StayLink({ guardConfirm, onClick, ...props }: StayLinkProps): ReactNode {
  return (
    <Link
      {...props}
      onClick={(event) => {
        onClick?.(event);
        if (guardConfirm) confirmWith(guardConfirm)(event);
      }}
    />
  );
}
