import { useState } from "react";

/**
 * Changes when the form becomes another one: for another record, or for another user. A user who
 * arrives after the form has mounted is the one who has been typing in it.
 */
export function useIdentity(record: unknown, user: string | undefined): number {
  const [last, setLast] = useState({ record, user, count: 0 });
  if (last.record === record && last.user === user) return last.count;
  const isSame = last.record === record && !last.user;
  const count = isSame ? last.count : last.count + 1;
  setLast({ record, user, count });
  return count;
}
