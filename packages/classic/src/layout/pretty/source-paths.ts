import { manifestAbove, workingFolder } from '@logback-ts/core/internal';

const parentOf = (folder: string): string => folder.replace(/[\\/][^\\/]*$/, '');

/** The folders from the working folder up to the application's, each with the way to it. */
function applicationFolders(): [folder: string, way: string][] {
  let folder = workingFolder()?.replaceAll('\\', '/');
  if (folder === undefined || folder.endsWith('/')) return [];
  let top = folder;
  try {
    top = parentOf(manifestAbove(folder)?.file ?? `${folder}/`);
  } catch {
    // There is no permission to look.
  }
  const folders: [string, string][] = [];
  for (; folder !== '' && folder.length >= top.length; folder = parentOf(folder)) {
    folders.push([`${folder}/`, '../'.repeat(folders.length)]);
    if (!folder.includes('/')) break;
  }
  return folders;
}

/**
 * Makes the paths inside the application relative. They start from the working folder, because that is where
 * terminals and editors look when a path is clicked.
 */
export function pathShortener(): (path: string) => string {
  const folders = applicationFolders();
  return (path) => {
    const slashed = path.replaceAll('\\', '/');
    const found = folders.find(([folder]) => slashed.startsWith(folder));
    return found ? found[1] + path.slice(found[0].length) : path;
  };
}
