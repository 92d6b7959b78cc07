// Only Jest needs this, so the app is built without it.
export default { transpilePackages: ["next-guarded-navigation"] };
