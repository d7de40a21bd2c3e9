/** The only key that the mock accepts. */
export const MOCK_KEY = 'mock-key-for-tests';

/** Stands in every error body, so that a test can show that a provider's words never leak. */
export const PROVIDER_SECRET = 'provider-secret-marker';
