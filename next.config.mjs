/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // The address that the server prints. Unless told, Next.js reloads pages only for localhost.
  allowedDevOrigins: ['127.0.0.1'],
  // Otherwise Next.js looks for a lockfile in every folder above, and warns at each start when it finds one.
  turbopack: { root: import.meta.dirname },
  images: { unoptimized: true },
  // Browsers ask for this whenever a navigation leaves the page without an icon for a moment.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  experimental: {
    // Each page is loaded when it is first asked for, so that none waits for all the others.
    preloadEntriesOnStart: false,
    // The package ships no source maps, and CI throws the cache away.
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
    turbopackFileSystemCacheForBuild: !process.env.CI,
  },
  // `npm test` runs the type checker once, over all the source.
  typescript: { ignoreBuildErrors: true },
};
