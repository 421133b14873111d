// Changes to a workbook's XML before the library sees it. The text has a letter for each byte.

const ODS_NUMBER =
  /(?:\n {1,16})?<table:table-cell((?: table:[\w-]+="[^"<>]*")*) office:value-type="float" office:value="([\d.]+)"(?: calcext:value-type="float")?><text:p>[\d.,]*<\/text:p><\/table:table-cell>/g;

/** A part may be in UTF-16, where its cells would not be counted. */
export function inUtf8(part: string): string {
  if (!/^(\xff\xfe|\xfe\xff)/.test(part)) return part;
  const text = new TextDecoder(part[0] === "\xff" ? "utf-16le" : "utf-16be").decode(
    Buffer.from(part, "latin1"),
  );
  return Buffer.from(text).toString("latin1");
}

/**
 * Half of an ods is prefixes, and each number again as it is shown. The library needs neither, and copies it all
 * several times. A cell that is cut in two by the end of a piece stays as it is.
 */
export function slimmed(xml: string): string {
  return xml.replace(ODS_NUMBER, '<table-cell$1 value-type="float" value="$2"></table-cell>');
}

/** The library makes a cell for all that a link covers, and takes a formula that was never worked out for 0. */
export function defused(xml: string): string {
  return xml
    .replace(/<(\w+:)?hyperlink /g, "<a ")
    .replace(/<c ((?:(?! t=)[^<>])*>)(?=<f[ >][^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>)/g, '<c t="n" $1');
}
