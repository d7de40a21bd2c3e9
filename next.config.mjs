/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // Browsers ask for this whenever a navigation leaves the page without an icon for a moment.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  // Each page is loaded when it is first asked for, so that none waits for all the others.
  experimental: { preloadEntriesOnStart: false },
  // `npm test` runs the type checker once, over all the source.
  typescript: { ignoreBuildErrors: true },
};
