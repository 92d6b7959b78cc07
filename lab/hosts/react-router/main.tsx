import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import {
  createBrowserRouter,
  Outlet,
  type RouteObject,
  RouterProvider,
  ScrollRestoration,
} from "react-router";
import FirstPage from "@/app/scenarios/portable/page";
import { SharedPanel } from "@/app/scenarios/portable/shared-panel";
import { PortableRouterProvider } from "@/lib/portable-router";
import { createReactRouterAdapter } from "@/lib/portable-router/react-router";

const routes: RouteObject[] = [
  {
    path: "/scenarios/portable",
    Component: Layout,
    HydrateFallback: () => null,
    children: [
      { index: true, Component: FirstPage },
      {
        path: "items/:item",
        lazy: () => import("./item-page"),
        // A round trip to the server, as Next makes.
        loader: ({ request }) => fetch(request.url, { headers: { accept: "text/html" } }),
      },
    ],
  },
];

const adapter = createReactRouterAdapter(routes);

function Layout(): ReactNode {
  return (
    <PortableRouterProvider adapter={adapter}>
      <section aria-label="Demo">
        <Outlet />
        <SharedPanel />
      </section>
      <ScrollRestoration />
    </PortableRouterProvider>
  );
}

// The app also answers under a base path.
const basename = location.pathname.startsWith("/base/") ? "/base" : undefined;

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <RouterProvider router={createBrowserRouter(routes, { basename })} />
  </StrictMode>,
);
