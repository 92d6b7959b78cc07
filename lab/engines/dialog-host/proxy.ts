import { type NextRequest, NextResponse } from "next/server";

/** A strict policy for `?strict`. Elsewhere there is none, as Radix's own styles would break it. */
export function proxy(request: NextRequest): NextResponse | undefined {
  if (!request.nextUrl.searchParams.has("strict")) return;
  const nonce = `'nonce-${btoa(crypto.randomUUID())}'`;
  // WebKit's driver runs the test's expressions with `eval`.
  const policy = `default-src 'self'; script-src ${nonce} 'strict-dynamic' 'unsafe-eval'; style-src ${nonce}`;
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  return NextResponse.next({
    request: { headers },
    headers: { "content-security-policy": policy },
  });
}
