export const PACKAGE = 'oebs/content.opf';
export const NAVIGATION = 'oebs/toc.xhtml';
export const NCX = 'oebs/toc.ncx';
export const COVER_PAGE = 'oebs/cover.xhtml';
export const COPYRIGHT_PAGE = 'oebs/copyright.xhtml';
export const STYLES = 'oebs/css';

export const CONTAINER_XML = `<?xml version="1.0" encoding="UTF-8"?>
<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0">
  <rootfiles>
    <rootfile full-path="${PACKAGE}" media-type="application/oebps-package+xml"/>
  </rootfiles>
</container>
`;
