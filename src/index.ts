export { FileError } from './model/file-error.ts';
