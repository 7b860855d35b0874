// The build copies the parser into this file. As a package it is 70 files, which take three times as long to load.
export { parseYaml } from './yaml.ts';
