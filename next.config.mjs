/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // `npm test` runs the type checker once, over all the source.
  typescript: { ignoreBuildErrors: true },
};
