import { loadRecords } from "../records";

export async function GET(): Promise<Response> {
  return Response.json(await loadRecords());
}
