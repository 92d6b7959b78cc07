import { QueryClient } from "@tanstack/react-query";
import { trackMutations } from "@/lib/forms";

export function makeQueryClient(): QueryClient {
  const queryClient = new QueryClient();
  if (typeof window !== "undefined") trackMutations(queryClient);
  return queryClient;
}
