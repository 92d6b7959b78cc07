export default { cacheComponents: true, reactStrictMode: true };
