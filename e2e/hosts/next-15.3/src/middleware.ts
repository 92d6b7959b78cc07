import { type NextRequest, NextResponse } from "next/server";

/** Sends someone whose sign-in has expired to the sign-in page, as an auth library would. */
export default function checkSignIn({ cookies, url }: NextRequest) {
  if (cookies.has("expired")) return NextResponse.redirect(url.replace("/note", "/login"));
}

export const config = { matcher: "/note" };
