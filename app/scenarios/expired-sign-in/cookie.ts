/** The demo has no accounts. Everyone counts as signed in until they have this cookie. */
export const expiredCookie: string = "demo-sign-in-expired";
