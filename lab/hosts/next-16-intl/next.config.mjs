import createNextIntlPlugin from "next-intl/plugin";

export default createNextIntlPlugin("./intl-request.ts")({
  reactCompiler: true,
  // With both, no script's URL names the deployment.
  deploymentId: "first-deployment",
  supportsImmutableAssets: true,
});
