import { type Element, leaf } from '../../config/syntax/element.ts';
import { parseProperties } from '../../config/syntax/properties.ts';
import type { Bean } from '../bean.ts';
import { locateFile } from './files.ts';
import type { LogbackTranslator } from './logback-translator.ts';

const LEVEL_KEY = /^logback\.(?:root$|logger\.(.+))/;

/** The `logger` elements that a `<propertiesConfigurator>` stands for. The other entries of its file are variables. */
export function configuredLevels(bean: Bean): Element[] {
  const { reading, variables } = bean.translator as LogbackTranslator;
  const [optional, file] = [bean.flag(bean.attribute('optional')), locateFile(bean)];
  bean.attribute('scan');
  if (!file) return bean.needs('file') ?? [];
  if (/^\w\w+:\//.test(file.value))
    return bean.error(`"${file.value}" is not fetched: a configuration never loads over the network`) ?? [];
  if (!reading.exists(file.value) && optional) return [];
  reading.note(bean.position, `the levels in "${file.value}" are replaced by what it holds now`);
  const entries = reading.open(file.value, file.position, parseProperties) ?? [];
  for (const { name, text, position } of entries)
    if (!LEVEL_KEY.test(name)) variables.define(name, text.trim(), position);
  return entries.flatMap(({ name, text, position }) => {
    const found = LEVEL_KEY.exec(name);
    const attributes = [leaf('name', found?.[1] ?? 'ROOT', position), leaf('level', text, position)];
    return found ? { ...leaf('logger', '', position), attributes } : [];
  });
}
