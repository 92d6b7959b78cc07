export default { experimental: { useOffline: true } };
