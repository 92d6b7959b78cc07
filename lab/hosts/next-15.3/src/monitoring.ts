/** Stands for a monitoring library's hook, such as Sentry's. */
export function captureRouterTransitionStart(url: string, type: string): void {
  sessionStorage.monitored = `${type} ${url}`;
}
