import { type NextRequest, NextResponse } from "next/server";

/** Redirects to the page that a cookie names, as for an expired sign-in or for maintenance. */
export default function detour({ cookies, url }: NextRequest) {
  const page = cookies.get("detour")?.value;
  if (page) return NextResponse.redirect(url.replace("/note", `/${page}`));
}

export const config = { matcher: "/note" };
