export const changeHref = (id: number) => `/changes/${id}`;
