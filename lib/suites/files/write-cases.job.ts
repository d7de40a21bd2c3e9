export { writeCases as default } from './write-cases';
