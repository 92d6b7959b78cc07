import type { ReactNode } from "react";
import { statuses, statusLabels } from "@/lib/articles/article";

export function StatusOptions(): ReactNode {
  return statuses.map((status) => (
    <option key={status} value={status}>
      {statusLabels[status]}
    </option>
  ));
}
