import type { Reading } from '../../config/source/reading.ts';
import { builtin } from '../../host/builtin.ts';
import type { Bean } from '../bean.ts';
import type { Placed } from '../placed.ts';

/** There is no class path, so a resource is looked for beside the files being read, then in the working directory. */
export function findResource(reading: Reading, name: string): string {
  const path = builtin('path');
  const relative = name.replace(/^classpath:/, '').replace(/^\//, '');
  const places = [...reading.chain.map((file) => path.join(path.dirname(file), relative)), relative];
  return places.find((file) => reading.exists(file)) ?? places[0]!;
}

/** The path that an element gives as `file`, `resource` or a `file:` URL. Any other URL is returned as it is. */
export function locateFile(bean: Bean): Placed<string> | undefined {
  return bean.attribute('file', 'resource', 'url')?.map(() => pathOf(bean)!);
}

function pathOf(bean: Bean): string | undefined {
  const [file, resource, url] = ['file', 'resource', 'url'].map((name) =>
    bean.value(bean.attribute(name))?.replaceAll('\\', '/'),
  );
  if (resource !== undefined) return findResource(bean.translator.reading, resource);
  if (!url?.startsWith('file:')) return file ?? url;
  try {
    return url.startsWith('file:/') ? builtin('url').fileURLToPath(url) : url.slice('file:'.length);
  } catch {
    return url;
  }
}
