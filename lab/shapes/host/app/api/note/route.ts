import { readLog, writeNote } from "@/store";

export async function GET(): Promise<Response> {
  return Response.json(await readLog());
}

export async function PUT(request: Request): Promise<Response> {
  const error = await writeNote(await request.json());
  return new Response(error, { status: error ? 409 : 200 });
}
