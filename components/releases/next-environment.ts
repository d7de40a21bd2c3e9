export const NEXT_ENVIRONMENT = { dev: 'staging', staging: 'prod' } as const;
