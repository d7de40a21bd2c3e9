import { parseYamlText } from './parse-data';
import { readTextFile } from './read-text-file';

export const readYamlFile = (path: string): unknown => parseYamlText(readTextFile(path), path);
