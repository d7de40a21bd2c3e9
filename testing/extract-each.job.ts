import extract from '@/lib/documents/extract.job';

/** Reads many files in one process. PDF.js adds globals, so it is kept out of the workers that tests share. */
export default function extractEach(files) {
  return Promise.all(
    files.map((file) => extract({ file, decoding: {} }).catch(({ name, message }) => ({ name, message }))),
  );
}
