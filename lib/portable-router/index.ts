// The adapters are not exported here, so that importing one never loads the other's framework.
export { PortableRouterProvider, usePortableRouter } from "./provider";
export type * from "./types";
