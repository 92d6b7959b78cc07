import { trackSave } from "@/lib/forms";

async function request(path: string, init?: RequestInit): Promise<unknown> {
  const response = await fetch(path, init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.status === 204 ? undefined : response.json();
}

export function api(path: string, init?: RequestInit): Promise<unknown> {
  const isRead = (init?.method ?? "GET") === "GET";
  return isRead ? request(path, init) : trackSave(request(path, init), init?.body);
}
