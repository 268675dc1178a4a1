"""Join the versions into one PDF. For duplex printing, each starts on a new sheet."""

import io
from collections.abc import Mapping
from pathlib import Path

from pypdf import PdfReader, PdfWriter


def join(papers: Mapping[str, Path], *, duplex: bool) -> bytes:
    writer = PdfWriter()
    for version, path in papers.items():
        reader, first_page = PdfReader(path), len(writer.pages)
        for page in reader.pages:
            writer.add_page(page)
        if duplex and len(reader.pages) % 2:
            writer.add_blank_page()
        writer.add_outline_item(title=f"Set {version}", page_number=first_page)
        writer.reset_translation(reader)
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()
