export { readCases as default } from './read-cases';
