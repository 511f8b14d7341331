// Takes a report's RML from the files of the module that is loading.
import { posix } from 'node:path';
import { type Environment, InlayError, str, type Values } from 'inlay';
import { decodeText, officeToRml, Report } from '#internal';

type Loading = NonNullable<Environment['transaction']['loading']>;

const IMAGE_FILE = /<image\b[^<>]*\bfile="([^"[]+)"/g;

function inAddons(path: string): string {
  return path.replace(/^(addons\/)+/, '');
}

/** `undefined` if the module has no such file. */
function tryFile(loading: Loading, path: string): Buffer | undefined {
  try {
    return loading.file(inAddons(path)).bytes;
  } catch (error) {
    if (error instanceof InlayError) return undefined;
    throw error;
  }
}

/** Only the RML is kept, so the pictures that it names are put inside it, where they move no line. */
function withPictures(loading: Loading, rml: string, path: string): string {
  const names = new Set(Array.from(rml.matchAll(IMAGE_FILE), ([, name = '']) => name));
  const images = [...names].map((name) => {
    const bytes = tryFile(loading, name) ?? tryFile(loading, posix.join(posix.dirname(path), name));
    return bytes ? `<image name="${name}">${bytes.toString('base64')}</image>` : '';
  });
  return images.some(Boolean)
    ? rml.replace(/<\/document>\s*$/, () => `<images>${images.join('')}</images></document>`)
    : rml;
}

function read(loading: Loading, written: string): { path: string; rml: string } {
  const { path, bytes } = loading.file(inAddons(written));
  if (!/\.(sxw|odt)$/i.test(path))
    return { path, rml: withPictures(loading, decodeText(bytes, path, new Report()), path) };
  const { rml, warnings } = officeToRml(bytes);
  for (const warning of warnings) loading.warn(warning, { path });
  return { path, rml };
}

/** The values of a report, with the content of the file that they name. */
export function withContent({ transaction: { loading } }: Environment, values: Values): Values {
  const file = /\.(rml|sxw|odt)$/i.test(str(values.report_file)) && values.report_file;
  const written = values.report_rml || values.report_sxw || file;
  if (!loading || !written || values.report_rml_content) return values;
  const { path, rml } = read(loading, str(written));
  return { ...values, report_rml: path, report_rml_content: rml };
}
